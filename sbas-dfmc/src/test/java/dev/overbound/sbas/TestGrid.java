package dev.overbound.sbas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some grid points of one band, each with its count of delay and its GIVEI, and the messages that carry them. */
final class TestGrid {
    record Point(int latitude, int longitude) {}

    private final int band;
    private final int iodi;
    private final Map<Point, Integer> data = new HashMap<>();

    TestGrid(int band, int iodi) {
        this.band = band;
        this.iodi = iodi;
    }

    /** Lists a band's points in the order of its mask, where the flight code counts them in closed form. */
    static List<Point> pointsOf(int band) {
        List<Point> points = new ArrayList<>();
        if (band < 9) {
            for (int longitude = -180 + 40 * band; longitude < -140 + 40 * band; longitude += 5) {
                for (int latitude = -85; latitude <= 85; latitude += 5) {
                    if (isInStrip(latitude, longitude)) {
                        points.add(new Point(latitude, longitude));
                    }
                }
            }
            return points;
        }
        for (int ring : new int[] {60, 65, 70, 75, 85}) {
            int west = band == 10 && ring == 85 ? -170 : -180;
            for (int longitude = west; longitude < 180; longitude += ring == 60 ? 5 : ring == 85 ? 30 : 10) {
                points.add(new Point(band == 9 ? ring : -ring, longitude));
            }
        }
        return points;
    }

    private static boolean isInStrip(int latitude, int longitude) {
        return switch (latitude) {
            case 85 -> Set.of(-180, -90, 0, 90).contains(longitude);
            case -85 -> Set.of(-140, -50, 40, 130).contains(longitude);
            case 65, 75, -65, -75 -> longitude % 10 == 0;
            default -> Math.abs(latitude) <= 55;
        };
    }

    /** The delay is in eighths of a metre. */
    TestGrid with(int latitude, int longitude, int eighths, int givei) {
        data.put(new Point(latitude, longitude), eighths << 4 | givei);
        return this;
    }

    /** Takes latitude, longitude and delay for each point in turn. Each GIVEI is 0. */
    TestGrid withAll(int... triples) {
        for (int i = 0; i < triples.length; i += 3) {
            with(triples[i], triples[i + 1], triples[i + 2], 0);
        }
        return this;
    }

    TestFrame mask(int bandsSent) {
        TestFrame frame =
                L1Frames.type(18).put(14, 4, bandsSent).put(18, 4, band).put(22, 2, iodi);
        List<Point> all = pointsOf(band);
        data.keySet().forEach(point -> frame.put(24 + all.indexOf(point), 1, 1));
        return frame;
    }

    List<TestFrame> delays() {
        List<Integer> inOrder =
                pointsOf(band).stream().filter(data::containsKey).map(data::get).toList();
        List<TestFrame> frames = new ArrayList<>();
        for (int i = 0; i < inOrder.size(); i++) {
            if (i % 15 == 0) {
                frames.add(L1Frames.type(26).put(14, 4, band).put(18, 4, i / 15).put(217, 2, iodi));
            }
            frames.get(i / 15).put(22 + 13 * (i % 15), 13, inOrder.get(i));
        }
        return frames;
    }
}
