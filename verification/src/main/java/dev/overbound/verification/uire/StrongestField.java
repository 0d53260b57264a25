package dev.overbound.verification.uire;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.verification.uire.field.MagneticField;
import dev.overbound.verification.uire.ray.Sight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the place and azimuth, anywhere on Earth, whose ray has the most field along it where the electrons are. That
 * ray has the largest second order, and the other terms are nearly the same everywhere.
 */
final class StrongestField {
    private static final double EARTH_METRES = 6_371_000;

    private static final int GRID_DEGREES = 3;

    private final MagneticField field;
    private final double shellMetres;
    private final List<Node> nodes = new ArrayList<>();

    /** A point of the shell. Its level direction is that in which a rising ray gains on the vertical field. */
    private record Node(Vector3 up, Vector3 level, double upTesla, double levelTesla) {}

    /** Takes the electrons to be at one height. */
    StrongestField(MagneticField field, double kilometres) {
        shellMetres = EARTH_METRES + 1000 * kilometres;
        this.field = field;
        for (int row = 0; row < 180 / GRID_DEGREES; row++) {
            for (int longitude = 0; longitude < 360; longitude += GRID_DEGREES) {
                Vector3 up = new LocalFrame()
                        .moveTo((row + 0.5) * GRID_DEGREES - 90, longitude, 0)
                        .toEcef(new Vector3(0, 0, 1));
                Vector3 level = field.teslaAt(new Vector3().set(up).scale(shellMetres));
                double upTesla = level.dot(up);
                double levelTesla = level.addScaled(up, -upTesla).length();
                level.scale(Math.copySign(1 / levelTesla, upTesla));
                nodes.add(new Node(up, level, Math.abs(upTesla), levelTesla));
            }
        }
    }

    Sight sightAt(double elevationDegrees) {
        double elevation = Math.toRadians(elevationDegrees);
        double sin = EARTH_METRES * Math.cos(elevation) / shellMetres;
        double cos = Math.sqrt(1 - sin * sin);
        Node best = Collections.max(
                nodes, Comparator.comparingDouble(node -> node.upTesla() * cos + node.levelTesla() * sin));
        Vector3 direction = new Vector3().addScaled(best.up(), cos).addScaled(best.level(), sin);
        double pathMetres = shellMetres * cos - EARTH_METRES * Math.sin(elevation);
        Vector3 ground = new Vector3().addScaled(best.up(), shellMetres).addScaled(direction, -pathMetres);
        LocalFrame site = new LocalFrame()
                .moveTo(
                        Math.toDegrees(Math.asin(ground.z() / ground.length())),
                        Math.toDegrees(Math.atan2(ground.y(), ground.x())),
                        0);
        return new Sight(site, LocalFrame.azimuthDegrees(site.toLocal(direction)), elevationDegrees, field);
    }
}
