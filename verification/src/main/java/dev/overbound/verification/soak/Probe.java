package dev.overbound.verification.soak;

import com.sun.management.ThreadMXBean;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** The measuring process: builds a {@link Subject}, makes the calls on its standard input, and prints its counts. */
final class Probe {

    private Probe() {}

    /** Takes a service's name and pairs of a setting's key and value, or the name of a subject's class. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ReflectiveOperationException {
        ServiceProfile profile = Profiles.named(arguments[0]);
        Subject subject = profile != null
                ? new Subject.Service(apply(profile.defaults(), arguments))
                : Class.forName(arguments[0])
                        .asSubclass(Subject.class)
                        .getDeclaredConstructor()
                        .newInstance();
        Integer stackBytes = Integer.getInteger(ShallowStack.PROPERTY);
        if (stackBytes != null) {
            subject = new ShallowStack(subject, stackBytes);
        }
        ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        DataInputStream in = new DataInputStream(System.in);
        Call call = new Call();
        long calls = 0;
        long bytes = 0;
        long firstAllocating = 0;
        for (int kind = in.read(); kind >= 0; kind = in.read()) {
            call.read(kind, in);
            calls++;
            long before = thread.getCurrentThreadAllocatedBytes();
            subject.make(call);
            bytes += thread.getCurrentThreadAllocatedBytes() - before;
            firstAllocating = firstAllocating == 0 && bytes > 0 ? calls : firstAllocating;
        }
        long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        System.out.println(new Counts(calls, subject.results, subject.usable, bytes, firstAllocating, heap).line());
    }

    private static Settings apply(Settings defaults, String[] arguments) {
        Settings settings = defaults;
        for (int i = 1; i < arguments.length; i += 2) {
            settings = settings.with(settings.find(arguments[i]), Double.parseDouble(arguments[i + 1]));
        }
        return settings;
    }
}
