package org.outward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was compiled against the release still links: each of its types offers all that it offered. */
class ReleasedApiTest {
    /** Each paragraph of the file is a type's name and then its signatures. */
    static Stream<Named<List<String>>> releasedTypes() throws IOException {
        return Arrays.stream(Files.readString(ReleasedScriptsTest.RELEASED.resolve("api.txt"))
                        .split("\n\n"))
                .map(paragraph -> paragraph.lines().map(String::strip).toList())
                .map(lines -> Named.of(lines.get(0), lines));
    }

    @ParameterizedTest
    @MethodSource("releasedTypes")
    void aTypeKeepsItsSignatures(List<String> released) throws ClassNotFoundException {
        assertThat(signatures(Class.forName(released.get(0)))).containsAll(released.subList(1, released.size()));
    }

    static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add((Modifier.isPublic(type.getModifiers()) ? "public " : "")
                + (type.isInterface() ? "interface" : "class"));
        supertypes(type).distinct().forEach(parent -> lines.add("is a " + parent.getName()));
        if (type.isInterface() && !type.isSealed()) {
            // One more abstract method would break the users' own implementations.
            lines.add(Arrays.stream(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(Method::getName)
                    .sorted()
                    .collect(Collectors.joining(", ", "implemented by [", "]")));
        }
        Arrays.stream(type.getFields())
                .forEach(field -> lines.add(typed(field.getModifiers(), field.getGenericType()) + field.getName()));
        Arrays.stream(type.getConstructors()).forEach(constructor -> lines.add("new" + parameters(constructor)));
        Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.outward."))
                .filter(method -> !method.isSynthetic())
                .forEach(method -> lines.add(typed(method.getModifiers(), method.getGenericReturnType())
                        + method.getName()
                        + parameters(method)));
        return lines;
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static String typed(int modifiers, Type type) {
        return (Modifier.isStatic(modifiers) ? "static " : "") + type.getTypeName() + " ";
    }

    private static String parameters(Executable executable) {
        String thrown = Arrays.stream(executable.getExceptionTypes())
                .map(exception -> " throws " + exception.getName())
                .collect(Collectors.joining());
        return Arrays.stream(executable.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                + thrown;
    }
}
