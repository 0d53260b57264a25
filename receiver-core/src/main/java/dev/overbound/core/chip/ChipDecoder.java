package dev.overbound.core.chip;

import dev.overbound.core.orbit.HealthKeeper;
import dev.overbound.core.setting.Require;

/**
 * Turns the bytes of a receiver chip into epochs, ephemerides, health and SBAS frames. It finds UBX, SBF and RTCM 3 by
 * itself, among NMEA text and noise, and how the bytes are cut into pieces makes no difference to what it finds.
 *
 * <pre>{@code
 * ChipDecoder decoder = new ChipDecoder(listener);     // all memory is taken here
 * for (int count; (count = port.read(buffer)) >= 0; ) {
 *     decoder.accept(buffer, 0, count);                // calls the listener
 * }
 * }</pre>
 *
 * <p>A signal is {@code locked} only if the chip's lock time reaches back to that signal's last carrier, and the half
 * cycle was resolved then and is now. Once built, a decoder neither allocates nor throws. It is not thread-safe.
 *
 * @since 0.2.0
 */
public final class ChipDecoder {
    private final Notices notices = new Notices();
    private final RtcmCalendar calendar = new RtcmCalendar();
    private final EpochAssembler epochs;
    private final UntimedFrames untimed;
    private final FrameFinder finder;

    /**
     * Creates a decoder for one stream.
     *
     * @throws IllegalArgumentException if the listener is null
     */
    public ChipDecoder(ChipListener listener) {
        Require.that(listener != null, "a chip decoder needs a listener");
        HealthKeeper health = new HealthKeeper();
        Pages pages = new Pages(health, listener, notices);
        SbasFrames frames = new SbasFrames(listener, notices);
        RtcmEphemerides ephemerides = new RtcmEphemerides(calendar, health, listener, notices);
        epochs = new EpochAssembler(listener, notices);
        untimed = new UntimedFrames(frames, notices);
        finder = new FrameFinder(
                notices,
                new UbxProtocol(epochs, pages, untimed, listener, notices),
                new SbfProtocol(epochs, pages, frames, listener, notices),
                new RtcmProtocol(new RtcmRanges(epochs, calendar, notices), ephemerides, listener, notices));
        Preload.chip();
    }

    /**
     * Gives the GPS week, not truncated, of the next RTCM ranges, which carry only a time of week. Without it they are
     * refused until a fresh ephemeris has named the week. UBX and SBF do not need it.
     *
     * @return false, with nothing changed, if the week is not from 1 to 7000
     */
    public boolean setWeek(int gpsWeek) {
        return calendar.setWeek(gpsWeek);
    }

    /**
     * Takes the stream's next bytes, and calls the listener for whatever they complete.
     *
     * @return false, with nothing taken, if the array is null or does not hold that range
     */
    // [impl->req~chip.framing~1]
    public boolean accept(byte[] bytes, int offset, int length) {
        if (bytes == null || offset < 0 || length < 0 || length > bytes.length - offset) {
            return false;
        }
        finder.accept(bytes, offset, length);
        return true;
    }

    /**
     * Ends the stream, and gives the listener what was held back: frames behind a false length, UBX's last SBAS
     * frames, and an RTCM epoch whose last message never came. More bytes may follow, as after a reconnection.
     */
    public void finish() {
        finder.finish();
        untimed.finish();
        epochs.close();
    }

    /** Returns how often the notice has applied so far. It is 0 for null. */
    public long count(ChipNotice notice) {
        return notice == null ? 0 : notices.count(notice);
    }

    /** Returns how many frames of a format have passed their check, of use or not. It is 0 for null. */
    public long frames(ChipFormat format) {
        return format == null ? 0 : finder.frames(format);
    }

    /** Returns how many bytes were in no sound frame: NMEA and other text, noise, and damaged frames. */
    public long skippedBytes() {
        return finder.skippedBytes();
    }
}
