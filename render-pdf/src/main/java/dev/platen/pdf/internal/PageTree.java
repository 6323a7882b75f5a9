package dev.platen.pdf.internal;

import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.Syntax;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The page tree (section 7.7.3), built from the pages upward. Every page is at the same depth. A node is written as
 * soon as it is full, so only one node for each level is in memory.
 */
final class PageTree {
    private static final int MAX_KIDS = 64;

    private final PdfFile file;

    /** The node that is being filled at each level, the pages' parent first. */
    private final List<Node> open = new ArrayList<>();

    private static final class Node {
        final int number;
        final Syntax kids = new Syntax();
        int kidCount;
        int pageCount;

        Node(int number) {
            this.number = number;
        }
    }

    PageTree(PdfFile file) {
        this.file = file;
    }

    /** Adds a page, and gives the number of its parent. */
    int add(int page) throws IOException {
        return addKid(0, page, 1);
    }

    /** Writes the nodes that are left, and gives the number of the root. */
    int finish() throws IOException {
        for (int level = 0; level < open.size() - 1; level++) {
            close(level);
        }
        Node root = open.get(open.size() - 1);
        file.object(root.number, entries(root).add(">>"));
        return root.number;
    }

    private int addKid(int level, int kid, int pages) throws IOException {
        if (level == open.size()) {
            open.add(new Node(file.reserve()));
        } else if (open.get(level).kidCount == MAX_KIDS) {
            close(level);
            open.set(level, new Node(file.reserve()));
        }
        Node node = open.get(level);
        node.kids.reference(kid);
        node.kidCount++;
        node.pageCount += pages;
        return node.number;
    }

    private void close(int level) throws IOException {
        Node node = open.get(level);
        int parent = addKid(level + 1, node.number, node.pageCount);
        file.object(node.number, entries(node).add("/Parent ").reference(parent).add(">>"));
    }

    private static Syntax entries(Node node) {
        return new Syntax()
                .add("<</Type/Pages/Count ")
                .integer(node.pageCount)
                .add("/Kids[")
                .add(node.kids)
                .add(']');
    }
}
