package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Demands a comment on everything that the API shows. The JDK's doclint cannot do so without also demanding a tag for
 * every parameter and result. A method that overrides another inherits its comment.
 */
class JavadocTest {
    @Test
    void everyPublicTypeAndMemberHasJavadoc() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : Modules.PACKAGES.keySet()) {
            try (Stream<Path> files = Files.walk(Product.ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .filter(file -> !file.toString().contains("internal"))
                        .forEach(sources::add);
            }
        }

        assertTrue(sources.size() > 100, "only " + sources.size() + " source files were found");
        assertEquals(List.of(), undocumented(sources));
    }

    @Test
    void whatIsPublicWithoutSayingSoIsFoundToo(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Api.java"), """
                public class Api {
                    /** Documented. */
                    public int documented;
                    protected Api() {}
                    void hidden() {}
                    @Override
                    public String toString() { return ""; }
                    /** Documented. */
                    public enum Size { SMALL }
                    /** Documented. */
                    public interface Listener { void hear(); private void help() {} }
                    static class Hidden { public void run() {} }
                }""");

        assertEquals(
                List.of("Api", "Api.<init>", "Api.Size.SMALL", "Api.Listener.hear"), undocumented(List.of(source)));
    }

    private static List<String> undocumented(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> found = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    check(Trees.instance(task), new TreePath(new TreePath(unit), type), "", found);
                }
            }
        }
        return found;
    }

    private static void check(Trees trees, TreePath path, String prefix, List<String> found) {
        Declaration declared = Declaration.of(path.getLeaf());
        if (declared == null || !declared.isVisibleIn(path.getParentPath().getLeaf())) {
            return;
        }
        String comment = trees.getDocComment(path);
        if ((comment == null || comment.isBlank()) && !declared.overrides()) {
            found.add(prefix + declared.name());
        }
        if (path.getLeaf() instanceof ClassTree type) {
            for (Tree member : type.getMembers()) {
                check(trees, new TreePath(path, member), prefix + declared.name() + ".", found);
            }
        }
    }

    private record Declaration(CharSequence name, ModifiersTree modifiers) {
        /** The declaration that a tree is, or null for anything else, such as an initialiser. */
        static Declaration of(Tree tree) {
            if (tree instanceof ClassTree type) {
                return new Declaration(type.getSimpleName(), type.getModifiers());
            } else if (tree instanceof MethodTree method) {
                return new Declaration(method.getName(), method.getModifiers());
            }
            return tree instanceof VariableTree field ? new Declaration(field.getName(), field.getModifiers()) : null;
        }

        boolean isVisibleIn(Tree owner) {
            Set<Modifier> flags = modifiers.getFlags();
            return flags.contains(Modifier.PUBLIC)
                    || flags.contains(Modifier.PROTECTED)
                    || (owner.getKind() == Tree.Kind.INTERFACE && !flags.contains(Modifier.PRIVATE));
        }

        boolean overrides() {
            return modifiers.getAnnotations().stream()
                    .anyMatch(annotation ->
                            annotation.getAnnotationType().toString().equals("Override"));
        }
    }
}
