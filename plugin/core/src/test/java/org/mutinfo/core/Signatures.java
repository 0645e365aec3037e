package org.mutinfo.core;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a type offers to code outside its package, as one line for each thing that it can use. */
final class Signatures {
  private static final int SHOWN =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private Signatures() {}

  /** With what it inherits, so that a member may move up to a superclass. */
  static Stream<String> offered(Class<?> type) {
    return lines(type, owner -> true);
  }

  /** Without what another type of the API lists. */
  static Stream<String> own(Class<?> type) {
    return lines(type, owner -> owner == type || !isVisible(owner));
  }

  static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** Whether a class outside can extend or implement it. */
  static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(c -> isVisible(c.getModifiers())));
  }

  private static Stream<String> lines(Class<?> type, Predicate<Class<?>> listed) {
    List<String> lines = new ArrayList<>(List.of(kind(type)));
    if (isOpen(type)) {
      lines.add("open to subtypes");
    }
    ancestors(type)
        .filter(above -> above != type && above != Object.class && isVisible(above))
        .filter(
            above ->
                isOurs(above)
                    || above == type.getSuperclass()
                    || List.of(type.getInterfaces()).contains(above))
        .forEach(above -> lines.add("is a " + above.getName()));
    Stream.<Member>concat(
            Stream.of(type.getDeclaredConstructors()),
            ancestors(type)
                .filter(listed.and(Signatures::isOurs))
                .flatMap(
                    owner ->
                        Stream.concat(
                            Stream.of(owner.getDeclaredFields()),
                            Stream.of(owner.getDeclaredMethods()))))
        .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers()))
        .filter(member -> isOpen(type) || Modifier.isPublic(member.getModifiers()))
        .filter(member -> !member.getName().matches("equals|hashCode|toString"))
        .forEach(member -> lines.add(describe(member, isOpen(type))));
    return lines.stream().map(line -> shortened(type.getTypeName() + ": " + line));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.mutinfo.");
  }

  private static Stream<Class<?>> ancestors(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.<Class<?>>concat(
                Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(Signatures::ancestors));
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  /** Whether a method is final or abstract matters only to those who can override it. */
  private static String describe(Member member, boolean open) {
    int shown = open || member instanceof Field ? SHOWN : Modifier.STATIC;
    String modifiers = Modifier.toString(member.getModifiers() & shown & ~Modifier.PUBLIC);
    if (member instanceof Field field) {
      return (modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName())
          .strip();
    }
    Executable callable = (Executable) member;
    String name =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String thrown = names(callable.getGenericExceptionTypes());
    return "%s %s(%s%s)%s"
        .formatted(
            modifiers,
            name,
            names(callable.getGenericParameterTypes()),
            callable.isVarArgs() ? "..." : "",
            thrown.isEmpty() ? "" : " throws " + thrown)
        .strip();
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static String shortened(String line) {
    return line.replace("org.mutinfo.", "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
  }
}
