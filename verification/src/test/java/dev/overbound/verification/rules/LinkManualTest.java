package dev.overbound.verification.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.chip.ChipNotice;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.status.Status;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.internal.FieldNames;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.sbas.status.FrameStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A firmware team must be able to write a device from {@code docs/link.md}, so it must lack nothing that is sent. */
class LinkManualTest {
    /** What an input is answered with, and no solution holds. */
    private static final Set<Class<?>> NEVER_SENT = Set.of(FrameStatus.class, ChipNotice.class);

    private static String manual() throws IOException {
        return Files.readString(SharedData.projectRoot().resolve("docs/link.md"));
    }

    @Test
    void listsEveryStatusCode() throws IOException {
        String manual = manual();
        List<String> codes = Project.FLIGHT.stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Status.class))
                .filter(type -> !NEVER_SENT.contains(type.reflect()))
                .flatMap(
                        type -> Arrays.stream(type.reflect().getEnumConstants()).map(Status.class::cast))
                .map(status -> " " + status.code() + " `" + status.label() + "`")
                .toList();

        assertThat(codes).contains(" 0 `used`", " 256 `no_type_7`");
        assertThat(codes.stream().filter(code -> !manual.contains(code)))
                .as("codes that docs/link.md lacks")
                .isEmpty();
    }

    @Test
    void namesEveryMessageAndField() throws IOException {
        Set<String> words = Set.copyOf(List.of(manual().split("\\W+")));

        assertThat(Arrays.stream(MessageType.values()).map(Enum::name).filter(name -> !words.contains(name)))
                .containsExactly("UNKNOWN");
        for (ServiceProfile profile : Profiles.all()) {
            FieldNames fields = FieldNames.of(profile.blankSolution());
            assertThat(fields.solution()).as("fields in docs/link.md").allMatch(words::contains);
            assertThat(fields.satellite()).as("fields in docs/link.md").allMatch(words::contains);
        }
    }
}
