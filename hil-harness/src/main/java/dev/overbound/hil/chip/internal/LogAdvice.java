package dev.overbound.hil.chip.internal;

import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.chip.ChipFormat;
import dev.overbound.core.chip.ChipNotice;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Says what a stream lacks or has wrong, and what mends it. What keeps a receiver from working is said as soon as it is
 * plain, since a live stream has no end to wait for; the rest is said at the end, with its count.
 */
final class LogAdvice {
    /** Every satellite sends each kind of page within this time. */
    private static final long PAGES_DUE_NANOS = 60 * GpsTime.SECOND;

    /** So many messages of ranges that cannot be used, and no epoch, are not a chip that is only starting. */
    private static final int PLAIN_COUNT = 20;

    /** About half a minute of a chip's usual NMEA output. */
    private static final int PLAIN_BYTES = 16_384;

    /** A log's two ends may each cut a frame. */
    private static final int USUAL_BAD_FRAMES = 2;

    private static final String NO_RANGES = "no ranges are in it. On a u-blox chip turn on RXM-RAWX and RXM-SFRBX, and"
            + " on a Septentrio send 'setSBFOutput, Stream1, USB1, MeasEpoch+GPSRawCA+GALRawFNAV+GALRawINAV+GEORawL1"
            + "+GEORawL5, sec1'. An RTCM source must send MSM4 to MSM7. On a serial port, check the baud rate";

    private final String name;
    private final Warnings warnings;
    private final Set<ChipNotice> settled = EnumSet.noneOf(ChipNotice.class);
    private boolean toldNoRanges;

    LogAdvice(String name, Warnings warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    /** The format that most frames have, or null if there is no frame. */
    static ChipFormat format(ChipDecoder decoder) {
        return Arrays.stream(ChipFormat.values())
                .filter(format -> decoder.frames(format) > 0)
                .max(Comparator.comparingLong(decoder::frames))
                .orElse(null);
    }

    /** The count, the cause and the remedy. */
    static String sentence(ChipDecoder decoder, ChipNotice notice) {
        String remedy = notice.remedy(format(decoder));
        return decoder.count(notice) + " " + notice.description() + (remedy.isEmpty() ? "" : ". To mend it, " + remedy);
    }

    /** Why a stream gave no epoch. */
    static String whyNoEpoch(ChipDecoder decoder) {
        List<String> causes = new ArrayList<>();
        for (ChipNotice notice : ChipNotice.values()) {
            if (decoder.count(notice) > 0 && (isOfRanges(notice) || notice == ChipNotice.NO_TIME)) {
                causes.add(sentence(decoder, notice));
            }
        }
        return causes.isEmpty() ? NO_RANGES : String.join("; ", causes);
    }

    /** Keeps silent about notices that do not matter to this run. */
    void excuse(ChipNotice... notices) {
        settled.addAll(List.of(notices));
    }

    /** Only a live stream is told that it has no epoch yet: a file that ends with none is refused. */
    void onProgress(ChipDecoder decoder, LogEvents found, boolean live) {
        if (found.epochs > 0) {
            tell(decoder, ChipNotice.SCRAMBLED, 1);
            tell(decoder, ChipNotice.SMOOTHED_CODE, 1);
        }
        if (live && found.lastNanos - found.firstNanos >= PAGES_DUE_NANOS) {
            tell(decoder, ChipNotice.NO_GPS_PAGES, 1);
            tell(decoder, ChipNotice.NO_FNAV, 1);
            tell(decoder, ChipNotice.FRAME_TIME, PLAIN_COUNT);
            tell(decoder, ChipNotice.BAD_FRAME, PLAIN_COUNT);
        }
        if (live && found.epochs == 0 && !toldNoRanges && isPlainlyUseless(decoder)) {
            toldNoRanges = true;
            warnings.warn(name + ": no epoch so far: " + whyNoEpoch(decoder));
        }
    }

    void onEnd(ChipDecoder decoder, LogEvents found) {
        if (found.epochs == 0) {
            return;
        }
        // Every chip sends some pages that are bad or early, and may send its ranges in a second form as well.
        excuse(ChipNotice.NO_TIME, ChipNotice.BAD_PAGE, ChipNotice.MEAS3, ChipNotice.COARSE_RANGES);
        for (ChipNotice notice : ChipNotice.values()) {
            tell(decoder, notice, notice == ChipNotice.BAD_FRAME ? USUAL_BAD_FRAMES + 1 : 1);
        }
        if (found.skippedEpochs > 0) {
            warnings.warn(
                    name + ": " + found.skippedEpochs + " epochs that are not later than the one before are skipped");
        }
        if (found.antennaMoved) {
            warnings.warn(name + ": the antenna's stated position changes; only the first is ever used");
        }
    }

    private void tell(ChipDecoder decoder, ChipNotice notice, int leastCount) {
        if (decoder.count(notice) >= leastCount && settled.add(notice)) {
            warnings.warn(name + ": " + sentence(decoder, notice));
        }
    }

    private static boolean isPlainlyUseless(ChipDecoder decoder) {
        if (decoder.count(ChipNotice.NO_TIME) > 0 && decoder.count(ChipNotice.NO_WEEK) == 0) {
            return false;
        }
        return decoder.skippedBytes() >= PLAIN_BYTES
                || Arrays.stream(ChipFormat.values()).mapToLong(decoder::frames).sum() >= 10 * PLAIN_COUNT
                || Arrays.stream(ChipNotice.values())
                        .anyMatch(n -> isOfRanges(n) && n != ChipNotice.NO_WEEK && decoder.count(n) >= PLAIN_COUNT);
    }

    private static boolean isOfRanges(ChipNotice notice) {
        return switch (notice) {
            case MEAS3, COARSE_RANGES, SCRAMBLED, NO_WEEK -> true;
            default -> false;
        };
    }
}
