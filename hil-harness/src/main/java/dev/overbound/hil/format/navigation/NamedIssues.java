package dev.overbound.hil.format.navigation;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.MaskMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The issue of each satellite's ephemeris that each SBAS satellite named last, in type 32 or on L1 in 24 or 25. */
final class NamedIssues {
    /** Each satellite's issues by source: the PRN on L5, and its negative on L1. */
    private final List<Map<Integer, Integer>> bySatellite = new ArrayList<>();

    private final Map<Integer, L1Issues> l1 = new HashMap<>();

    NamedIssues() {
        for (int i = 0; i < Satellite.COUNT; i++) {
            bySatellite.add(new TreeMap<>());
        }
    }

    /** Returns the satellites for which the frame names another issue than before. */
    List<Satellite> note(Event.AnySbasFrame event) {
        byte[] frame = event.frame();
        List<Satellite> renamed = new ArrayList<>(0);
        if (frame.length < Frame.BYTES || !Frame.passesCrc(frame)) {
            return renamed;
        }
        if (event instanceof Event.L1SbasFrame) {
            l1.computeIfAbsent(event.prn(), prn -> new L1Issues())
                    .take(event, (satellite, iode) -> name(satellite, -event.prn(), iode, renamed));
        } else if (Frame.TYPE.count(event.frame()) == CorrectionMessage.TYPE) {
            Satellite satellite = MaskMessage.satelliteIn(CorrectionMessage.SLOT.count(frame));
            name(satellite, event.prn(), CorrectionMessage.IODN.count(frame), renamed);
        }
        return renamed;
    }

    private void name(Satellite satellite, int source, Integer issue, List<Satellite> renamed) {
        if (satellite != Satellite.UNKNOWN
                && !issue.equals(bySatellite.get(satellite.index()).put(source, issue))) {
            renamed.add(satellite);
        }
    }

    Iterable<Integer> of(Satellite satellite) {
        return bySatellite.get(satellite.index()).values();
    }
}
