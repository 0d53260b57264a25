package dev.overbound.verification.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.time.GpsTime;
import java.util.List;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.TopocentricFrame;
import org.orekit.gnss.SatelliteSystem;
import org.orekit.propagation.analytical.gnss.GNSSPropagatorBuilder;
import org.orekit.propagation.analytical.gnss.data.AbstractNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.GPSLegacyNavigationMessage;
import org.orekit.propagation.analytical.gnss.data.GalileoNavigationMessage;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** The core's orbits and frames against an independent implementation, on seeded cases. */
class OrekitTest {
    /** Orekit's broadcast model and ellipsoid do their work in whatever frame they are told is the Earth's. */
    private static final Frame EARTH = Frame.getRoot();

    static final TimeScales SCALES = TimeScales.of(
            List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (conventions, scales) -> List.of());

    private final Random random = new Random(1);

    private double upTo(double size) {
        return size * (2 * random.nextDouble() - 1);
    }

    private static Vector3 ours(Vector3D v) {
        return new Vector3(v.getX(), v.getY(), v.getZ());
    }

    // [utest->req~core.frames~1]
    @Test
    void placesAndDirectionsAgree() {
        OneAxisEllipsoid ellipsoid =
                new OneAxisEllipsoid(Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, EARTH);
        for (int i = 0; i < 500; i++) {
            GeodeticPoint point = new GeodeticPoint(upTo(Math.PI / 2), upTo(Math.PI), 9000 + upTo(10_000));
            LocalFrame frame = new LocalFrame().moveTo(ours(ellipsoid.transform(point)));
            assertThat(frame.latitudeDegrees()).isCloseTo(Math.toDegrees(point.getLatitude()), within(1e-12));
            assertThat(frame.longitudeDegrees()).isCloseTo(Math.toDegrees(point.getLongitude()), within(1e-12));
            assertThat(frame.heightMetres()).isCloseTo(point.getAltitude(), within(1e-7));

            Vector3D target = new Vector3D(upTo(2e7), upTo(2e7), upTo(2e7));
            TopocentricFrame theirs = new TopocentricFrame(ellipsoid, point, "site");
            Vector3 local = frame.toLocal(ours(target).subtract(frame.origin()));
            assertThat(LocalFrame.azimuthDegrees(local))
                    .isCloseTo(
                            Math.toDegrees(theirs.getAzimuth(target, EARTH, AbsoluteDate.ARBITRARY_EPOCH)),
                            within(1e-9));
            assertThat(LocalFrame.elevationDegrees(local))
                    .isCloseTo(
                            Math.toDegrees(theirs.getElevation(target, EARTH, AbsoluteDate.ARBITRARY_EPOCH)),
                            within(1e-9));
        }
    }

    // [utest->req~core.orbit~1]
    @Test
    void broadcastOrbitsAgree() {
        for (int i = 0; i < 200; i++) {
            boolean gps = i % 2 == 0;
            Ephemeris e = ephemeris(gps ? Satellite.gps(1) : Satellite.galileo(1));
            AbstractNavigationMessage<?> message = gps
                    ? new GPSLegacyNavigationMessage(SCALES, SatelliteSystem.GPS)
                    : new GalileoNavigationMessage(SCALES, SatelliteSystem.GPS);
            copy(e, message);
            int seconds = random.nextInt(14_400) - 7200;

            PVCoordinates theirs = new GNSSPropagatorBuilder(message, Frames.of(SCALES, () -> EARTH))
                    .attitudeProvider(new FrameAlignedProvider(EARTH))
                    .eci(EARTH)
                    .ecef(EARTH)
                    .build()
                    .propagateInEcef(message.getDate().shiftedBy(seconds));
            SatelliteState state = new SatelliteState();
            new Orbit().stateAt(e, e.orbitTimeNanos + seconds * GpsTime.SECOND, state);

            assertThat(state.position().distanceTo(ours(theirs.getPosition()))).isLessThan(1e-4);
            assertThat(state.velocity().distanceTo(ours(theirs.getVelocity()))).isLessThan(1e-7);
        }
    }

    private Ephemeris ephemeris(Satellite satellite) {
        Ephemeris e = new Ephemeris();
        e.satellite = satellite;
        e.orbitTimeNanos = GpsTime.of(2300, 600 * random.nextInt(1008));
        e.rootSemiMajorAxis = 5300 + upTo(150);
        e.eccentricity = 0.08 + upTo(0.08);
        e.meanAnomalyRadians = upTo(Math.PI);
        e.meanMotionOffsetRadiansPerSecond = upTo(6e-9);
        e.perigeeRadians = upTo(Math.PI);
        e.inclinationRadians = 0.96 + upTo(0.05);
        e.inclinationRadiansPerSecond = upTo(8e-10);
        e.nodeRadians = upTo(Math.PI);
        e.nodeRadiansPerSecond = upTo(9e-9);
        e.cucRadians = upTo(1e-5);
        e.cusRadians = upTo(1e-5);
        e.crcMetres = upTo(350);
        e.crsMetres = upTo(150);
        e.cicRadians = upTo(4e-7);
        e.cisRadians = upTo(4e-7);
        return e;
    }

    private static void copy(Ephemeris from, AbstractNavigationMessage<?> to) {
        to.setWeek(GpsTime.week(from.orbitTimeNanos));
        to.setTime(GpsTime.secondsOfWeek(from.orbitTimeNanos));
        to.setSqrtA(from.rootSemiMajorAxis);
        to.setE(from.eccentricity);
        to.setM0(from.meanAnomalyRadians);
        to.setDeltaN0(from.meanMotionOffsetRadiansPerSecond);
        to.setPa(from.perigeeRadians);
        to.setI0(from.inclinationRadians);
        to.setIDot(from.inclinationRadiansPerSecond);
        to.setOmega0(from.nodeRadians);
        to.setOmegaDot(from.nodeRadiansPerSecond);
        to.setCuc(from.cucRadians);
        to.setCus(from.cusRadians);
        to.setCrc(from.crcMetres);
        to.setCrs(from.crsMetres);
        to.setCic(from.cicRadians);
        to.setCis(from.cisRadians);
    }
}
