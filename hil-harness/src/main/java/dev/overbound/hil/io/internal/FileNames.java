package dev.overbound.hil.io.internal;

import java.util.List;

/** Names files in a message, which must stay readable when there are thousands. */
public final class FileNames {
    private static final int MOST_NAMED = 5;

    private FileNames() {}

    /** Returns the first few names with commas between them, and the count of the rest. */
    public static String brief(List<?> files) {
        List<String> first =
                files.stream().limit(MOST_NAMED).map(String::valueOf).toList();
        int others = files.size() - first.size();
        return String.join(", ", first) + (others == 0 ? "" : " and " + others + " more");
    }
}
