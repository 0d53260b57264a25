package dev.overbound.verification.soak;

/**
 * Makes a subject's calls with only a given number of bytes of stack left. A JVM accepts no {@code -Xss} that is small
 * enough by itself, so this fills the rest with frames of a size that it has measured. It needs the interpreter.
 */
final class ShallowStack extends Subject {
    /** The system property that gives the bytes. */
    static final String PROPERTY = "overbound.stackBytes";

    private static final int TRIAL_STACK_BYTES = 256 * 1024;

    private final Subject subject;
    private final int fillingFrames;
    private int framesLeft;

    ShallowStack(Subject subject, int bytes) throws InterruptedException {
        this.subject = subject;
        int inSmall = framesThatFitIn(TRIAL_STACK_BYTES);
        double frameBytes = (double) TRIAL_STACK_BYTES / (framesThatFitIn(2 * TRIAL_STACK_BYTES) - inSmall);
        fillingFrames = framesThatFit() - (int) Math.ceil(bytes / frameBytes);
    }

    @Override
    void make(Call call) {
        framesLeft = fillingFrames;
        descend(call);
        results = subject.results;
        usable = subject.usable;
    }

    private void descend(Call call) {
        if (framesLeft-- > 0) {
            descend(call);
        } else {
            subject.make(call);
        }
    }

    private int framesThatFitIn(int stackBytes) throws InterruptedException {
        int[] frames = new int[1];
        Thread trial = new Thread(null, () -> frames[0] = framesThatFit(), "trial", stackBytes);
        trial.start();
        trial.join();
        return frames[0];
    }

    private int framesThatFit() {
        framesLeft = Integer.MAX_VALUE;
        try {
            descend(new Call());
        } catch (StackOverflowError full) {
            return Integer.MAX_VALUE - framesLeft;
        }
        throw new IllegalStateException("the stack has no end");
    }
}
