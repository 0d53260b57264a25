package dev.overbound.verification.models.layers;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.PiercePoint;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.models.reference.Sample;
import java.util.List;

/** Equation 3 of Juan et al. (2014): each sample's slant content as a weighted sum of a few nodes. Immutable. */
final class DesignMatrix {
    private final List<Layer.Scale> scales;
    private final int width;
    private final int[] nodes;
    private final float[] factors;
    private int filled;

    DesignMatrix(Reference reference, List<Layer> layers) {
        scales = layers.stream().flatMap(layer -> layer.scales().stream()).toList();
        width = Mesh.NODES_PER_POINT * scales.size();
        nodes = new int[width * reference.samples().size()];
        factors = new float[nodes.length];
        reference.samples().forEach(sample -> addRow(sample, layers));
    }

    private void addRow(Sample sample, List<Layer> layers) {
        double dayTurns = sample.timeNanos() % GpsTime.DAY / (double) GpsTime.DAY;
        int nodesBefore = 0;
        for (Layer layer : layers) {
            PiercePoint point = sample.ray().piercePoint(layer.heightMetres());
            double latitude = point.latitudeDegrees();
            double localTurns = dayTurns + point.longitudeDegrees() / 360;
            for (Layer.Scale scale : layer.scales()) {
                int first = nodesBefore;
                scale.mesh().around(latitude, localTurns, (node, weight) -> {
                    nodes[filled] = first + node;
                    factors[filled++] = (float) (weight * point.obliquity());
                });
                nodesBefore += scale.mesh().size();
            }
        }
    }

    /** In the order of their nodes. */
    List<Layer.Scale> scales() {
        return scales;
    }

    double slantTecu(int sample, double[] verticalTecu) {
        double sum = 0;
        for (int i = sample * width, end = i + width; i < end; i++) {
            sum += factors[i] * verticalTecu[nodes[i]];
        }
        return sum;
    }

    /** The transpose of {@link #slantTecu}: adds a share of a value to each node of a sample. */
    void spread(int sample, double value, double[] onNodes) {
        for (int i = sample * width, end = i + width; i < end; i++) {
            onNodes[nodes[i]] += factors[i] * value;
        }
    }
}
