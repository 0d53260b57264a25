package dev.overbound.hil.link;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.overbound.core.setting.Setting;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.internal.FieldNames;
import dev.overbound.hil.link.internal.FieldSelection;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.hil.link.internal.Offer;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.ArrayList;
import java.util.List;

/** The start of a run as the bench sees it: the HELLO, the device's offer, and what the two then have in common. */
// [impl->req~link.offer~1]
final class Greeting {
    private final int service;
    private final Frozen frozen;
    private final Settings settings;
    private final Solution blank;
    private final List<String> keys;
    private Offer offer = Offer.NONE;
    private boolean answered;

    Greeting(Settings settings) {
        this(Profiles.of(settings), settings);
    }

    private Greeting(ServiceProfile profile, Settings settings) {
        this(
                profile.linkNumber(),
                Profiles.withLinkNumber(profile.linkNumber()).defaults(),
                settings,
                profile.blankSolution());
    }

    /** The defaults are those that a device starts from for this service. */
    // [impl->req~link.later-settings~1]
    Greeting(int service, Settings defaults, Settings settings, Solution blank) {
        this.service = service;
        this.settings = settings;
        this.blank = blank;
        frozen = Frozen.of(service);
        keys = new ArrayList<>(frozen.keys());
        for (Setting setting : settings.all()) {
            if (!keys.contains(setting.key()) && Double.compare(settings.get(setting), defaults.get(setting)) != 0) {
                keys.add(setting.key());
            }
        }
    }

    void writeHello(boolean detailed, Message message) {
        Hello.write(service, detailed, message);
        for (String key : keys) {
            Hello.writeSetting(key.getBytes(US_ASCII), settings.get(settings.find(key)), message);
        }
    }

    /** The key of the setting at this place in the HELLO. */
    String key(int index) {
        return index < keys.size() ? keys.get(index) : "number " + index;
    }

    /** Reads the rest of the answer to the HELLO. */
    void takeOffer(Message answer) {
        byte[] text = new byte[Message.MAX_BYTES];
        offer = Offer.parse(text, answer.getRest(text));
        answered = true;
    }

    int service() {
        return service;
    }

    /** Whether the device has said that it knows this later input. */
    boolean offers(MessageType input) {
        return offer.takes(input.name());
    }

    Solution blankSolution() {
        return blank;
    }

    /** The later fields that both ends have, in the bench's order. */
    FieldNames sharedFields() {
        return laterFields().alsoIn(offer.fields());
    }

    FieldSelection selection() {
        return new FieldSelection(blank, frozen, sharedFields());
    }

    private FieldNames laterFields() {
        return FieldNames.of(blank).without(frozen.fields());
    }

    /** Whether the two ends are of one release, as a clause. */
    String releases() {
        String own = Program.version();
        if (offer.release().isEmpty()) {
            return "the releases differ: the device is 0.1.0, or another that names no release, and the bench " + own;
        }
        return offer.release().equals(own)
                ? "both ends are release " + own
                : "the releases differ: the device is " + offer.release() + ", and the bench " + own;
    }

    void report(BenchResult result) {
        if (!answered) {
            return;
        }
        result.put("device_release", offer.release().isEmpty() ? "unnamed" : offer.release());
        FieldNames lacking = laterFields().without(offer.fields());
        if (!lacking.isEmpty() && result.verdict() != Verdict.INCOMPATIBLE) {
            result.put("fields_not_compared", lacking.toString());
            result.say("Not compared", "the device lacks " + lacking);
        }
    }
}
