package dev.overbound.verification.release;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.overbound.core.setting.Setting;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds what the API's comments lack. The API is every public or protected declaration that is neither marked
 * {@code @hidden} nor in a package named {@code internal}. The compiler reads the declarations, but not the bodies.
 */
final class JavadocCheck {
    private static final Pattern SINCE = Pattern.compile("(?m)^\\s*@since \\d+\\.\\d+\\.\\d+\\s*$");
    private static final Pattern HIDDEN = Pattern.compile("(?m)^\\s*@hidden\\b");
    private static final Pattern FIRST_TAG = Pattern.compile("(?m)^\\s*@(param|return|throws|since|see|deprecated)\\b");
    private static final Pattern SENTENCES = Pattern.compile("[^a-z].* .*([.]\\)?|</\\w+>)");
    private static final String NUMBER = "(-?[\\d,]*\\d(?:\\.\\d+)?(?:[eE]-?\\d+)?)";
    private static final Pattern DEFAULT = Pattern.compile("The key is .*?default is (?:" + NUMBER + "|(on|off))");
    private static final Pattern RANGE = Pattern.compile("range is " + NUMBER + " to " + NUMBER);

    private final Map<String, Set<String>> released;
    private final Predicate<String> needsComments;
    private final Elements elements;
    private final Types types;
    private final Trees trees;
    private final List<String> faults = new ArrayList<>();

    private JavadocCheck(JavacTask task, Map<String, Set<String>> released, Predicate<String> needsComments) {
        this.released = released;
        this.needsComments = needsComments;
        elements = task.getElements();
        types = task.getTypes();
        trees = Trees.instance(task);
    }

    /**
     * One line for each fault.
     *
     * @param released the pinned signatures, which say what needs no {@code @since}
     * @param needsComments the names of the classes whose every member needs a comment
     */
    static List<String> faults(List<Path> sources, Map<String, Set<String>> released, Predicate<String> needsComments)
            throws IOException, ReflectiveOperationException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    problem -> {},
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjectsFromPaths(sources));
            JavadocCheck check = new JavadocCheck(task, released, needsComments);
            for (CompilationUnitTree unit : task.parse()) {
                check.file(unit);
            }
            return check.faults;
        }
    }

    private void file(CompilationUnitTree unit) throws ReflectiveOperationException {
        if (!List.of(unit.getPackageName().toString().split("\\.")).contains("internal")) {
            for (Tree tree : unit.getTypeDecls()) {
                type(elements.getTypeElement(unit.getPackageName() + "." + ((ClassTree) tree).getSimpleName()), false);
            }
        }
    }

    private void type(TypeElement type, boolean insideDatedType) throws ReflectiveOperationException {
        if (!isVisible(type)) {
            return;
        }
        String name = elements.getBinaryName(type).toString();
        String comment = comment(type);
        boolean isNew = !released.containsKey(name);
        if (HIDDEN.matcher(comment).find()) {
            require(!isNew, name, "is new and hidden, and so belongs in a package named internal");
            return;
        }
        require(!isNew || insideDatedType || SINCE.matcher(comment).find(), name, "is new, and has no @since");
        if (needsComments.test(name)) {
            sentences(name, comment);
        }
        for (Element member : type.getEnclosedElements()) {
            if (member instanceof TypeElement nested) {
                type(nested, isNew);
            } else if (isVisible(member) && isWritten(member)) {
                member(name, member);
            }
        }
    }

    private void member(String owner, Element member) throws ReflectiveOperationException {
        String comment = comment(member);
        if (HIDDEN.matcher(comment).find()) {
            return;
        }
        String key = key(member);
        String name = owner + " " + key;
        boolean isNew = released.containsKey(owner)
                && released.get(owner).stream()
                        .noneMatch(line -> line.replace("...", "[]").contains(" " + key));
        boolean overrides = member.getAnnotation(Override.class) != null;
        require(!isNew || overrides || SINCE.matcher(comment).find(), name, "is new, and has no @since");
        if (needsComments.test(owner) && !(overrides && comment.isEmpty())) {
            sentences(name, comment);
            if (member.getKind().isField() && member.asType().toString().equals(Setting.class.getName())) {
                Object value = Pins.load(owner)
                        .getField(member.getSimpleName().toString())
                        .get(null);
                setting(name, description(comment), (Setting) value);
            }
        }
    }

    private void sentences(String name, String comment) {
        String text = description(comment);
        require(
                SENTENCES.matcher(text).matches(),
                name,
                text.isEmpty() ? "has no comment" : "has a comment that is not in whole sentences");
    }

    private void setting(String name, String text, Setting setting) {
        require(text.contains("{@code " + setting.key() + "}"), name, "does not give its key, " + setting.key());
        Matcher value = DEFAULT.matcher(text);
        boolean found = value.find();
        require(
                found && number(value.group(value.group(2) == null ? 1 : 2)) == setting.defaultValue(),
                name,
                "does not give its default, " + setting.defaultValue());
        boolean flag = found && value.group(2) != null && setting.most() == 1 && !setting.accepts(0.5);
        Matcher range = RANGE.matcher(text);
        require(
                flag
                        || range.find()
                                && number(range.group(1)) == setting.least()
                                && number(range.group(2)) == setting.most(),
                name,
                "does not give its range, " + setting.least() + " to " + setting.most());
    }

    private static double number(String text) {
        return switch (text) {
            case "on" -> 1;
            case "off" -> 0;
            default -> Double.parseDouble(text.replace(",", ""));
        };
    }

    private void require(boolean holds, String name, String fault) {
        if (!holds) {
            faults.add(name + " " + fault);
        }
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    /** Nobody can comment on what the compiler adds, such as a default constructor. */
    private boolean isWritten(Element member) {
        return elements.getOrigin(member) == Elements.Origin.EXPLICIT && trees.getTree(member) != null;
    }

    private String comment(Element element) {
        String comment = elements.getDocComment(element);
        return comment == null ? "" : comment;
    }

    /** The comment before its tags, on one line. */
    private static String description(String comment) {
        return FIRST_TAG.split(comment, 2)[0].strip().replaceAll("\\s+", " ");
    }

    /** A member as the pinned signatures name it. */
    private String key(Element member) {
        if (!(member instanceof ExecutableElement call)) {
            return member.getSimpleName() + ":";
        }
        Stream<String> parameters = call.getParameters().stream().map(each -> name(types.erasure(each.asType())));
        return (call.getKind() == ElementKind.CONSTRUCTOR ? "new" : call.getSimpleName())
                + parameters.collect(joining(", ", "(", ")"));
    }

    private String name(TypeMirror type) {
        if (type instanceof ArrayType array) {
            return name(array.getComponentType()) + "[]";
        }
        return type instanceof DeclaredType declared
                ? elements.getBinaryName((TypeElement) declared.asElement()).toString()
                : type.toString();
    }
}
