package dev.platen.product;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds cycles and shared names among classes. A nested class counts as part of its top-level class. */
final class StructureRules {
    private StructureRules() {}

    /** Each group of packages that depend on one another, when the excepted dependencies are left out. */
    static Set<Set<String>> packageCycles(Collection<JavaClass> classes, Predicate<Dependency> excepted) {
        return cycles(classes, JavaClass::getPackageName, excepted);
    }

    /** Each group of classes that depend on one another, directly or through others. */
    static Set<Set<String>> classCycles(Collection<JavaClass> classes) {
        return cycles(classes, StructureRules::topLevelName, dependency -> false);
    }

    /** The simple names that more than one top-level class has. */
    static List<String> sharedNames(Collection<JavaClass> classes) {
        Set<String> seen = new HashSet<>();
        return classes.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !seen.add(name))
                .sorted()
                .toList();
    }

    static String topLevelName(JavaClass type) {
        return type.getBaseComponentType().getName().split("\\$", 2)[0];
    }

    private static Set<Set<String>> cycles(
            Collection<JavaClass> classes, Function<JavaClass, String> node, Predicate<Dependency> excepted) {
        Map<String, Set<String>> uses = new HashMap<>();
        for (JavaClass type : classes) {
            Set<String> used = uses.computeIfAbsent(node.apply(type), name -> new HashSet<>());
            type.getDirectDependenciesFromSelf().stream()
                    .filter(excepted.negate())
                    .forEach(dependency -> used.add(node.apply(dependency.getTargetClass())));
        }
        Map<String, Set<String>> reaches = new HashMap<>();
        uses.keySet().forEach(start -> reaches.put(start, reachable(start, uses)));
        return uses.keySet().stream()
                .map(start -> reaches.get(start).stream()
                        .filter(other -> reaches.getOrDefault(other, Set.of()).contains(start))
                        .collect(Collectors.toCollection(TreeSet::new)))
                .filter(group -> group.size() > 1)
                .collect(Collectors.toSet());
    }

    private static Set<String> reachable(String start, Map<String, Set<String>> uses) {
        Set<String> reached = new HashSet<>(Set.of(start));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            uses.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }
}
