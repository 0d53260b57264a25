package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class CheckpointTest {
    private static final class Node {
        private final double[] values = {1, 2};
        private final List<String> names = new ArrayList<>(List.of("a"));
        private final Map<String, Node> children = new TreeMap<>();
        private Node next;
        private long count;
    }

    @Test
    void everythingThatCanBeReachedComesBackButWhatIsLeftOut() {
        Node root = new Node();
        Node child = new Node();
        Node leftOut = new Node();
        root.children.put("child", child);
        root.next = leftOut;
        child.next = root;
        Checkpoint checkpoint = new Checkpoint(root, leftOut);
        for (int round = 1; round <= 2; round++) {
            root.children.put("child", new Node());
            child.values[1] = 7;
            child.names.add("b");
            child.next = null;
            child.count++;
            leftOut.count++;
            checkpoint.restore();

            assertThat(root.children).containsExactly(Map.entry("child", child));
            assertThat(child.values).containsExactly(1, 2);
            assertThat(child.names).containsExactly("a");
            assertThat(child.next).isSameAs(root);
            assertThat(child.count).isZero();
            assertThat(root.next.count).isEqualTo(round);
        }
    }

    @Test
    void stateThatCannotBeSavedIsRefused() {
        assertThatThrownBy(() -> new Checkpoint(List.of(new StringBuilder()), null))
                .hasMessageContaining("java.lang.StringBuilder cannot be saved");
    }
}
