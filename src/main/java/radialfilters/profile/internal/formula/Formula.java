package radialfilters.profile.internal.formula;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operator.Associativity;
import org.scijava.parsington.Operators;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.Variable;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;

/** An expression in r. Parsington parses it, and it can do nothing but arithmetic. */
public final class Formula implements DoubleUnaryOperator, Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_LENGTH = 2000;
  private static final int MAX_DEPTH = 50;
  private static final Pattern NUMBER = Pattern.compile(Numbers.DECIMAL);

  /** Signs rank with the power and group from the right: −r^2 is −(r²), and r^−2 is allowed. */
  private static final List<Operator> OPERATORS =
      Arrays.asList(
          Operators.PARENS,
          Operators.POW,
          new Operator("-", 1, Associativity.RIGHT, Operators.POW.getPrecedence()),
          new Operator("+", 1, Associativity.RIGHT, Operators.POW.getPrecedence()),
          Operators.MUL,
          Operators.DIV,
          Operators.ADD,
          Operators.SUB,
          Operators.LESS_THAN,
          Operators.GREATER_THAN,
          Operators.LESS_THAN_OR_EQUAL,
          Operators.GREATER_THAN_OR_EQUAL,
          Operators.EQUAL,
          Operators.NOT_EQUAL);

  private final String text;
  private final transient List<Double> constants = new ArrayList<>();
  private final transient DoubleUnaryOperator root;

  /** A value on the parser's stack: a name, a bracketed list, or an expression. */
  private static final class Node {
    String name;
    List<DoubleUnaryOperator> list;
    DoubleUnaryOperator expression;
    boolean comparison;

    DoubleUnaryOperator value() {
      if (name != null) {
        return Vocabulary.variable(name);
      }
      Checks.require(
          list == null || list.size() == 1,
          "'formula' has brackets that must hold exactly one value.");
      return list == null ? expression : list.get(0);
    }
  }

  public Formula(String text) {
    this.text = text;
    Checks.require(
        text.length() <= MAX_LENGTH,
        "'formula' has %s characters, and the limit is 2,000.",
        text.length());
    String plain = text.replace('−', '-').replace('\u00a0', ' ');
    int depth = 0;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      Checks.require(
          depth <= MAX_DEPTH, "'formula' is nested too deeply: the limit is 50 brackets.");
      Checks.require(depth >= 0, "'formula' closes a bracket that it never opened.");
    }
    Checks.require(depth == 0, "'formula' opens a bracket that it never closes.");
    Deque<Node> stack = new ArrayDeque<>();
    for (Object token : new Parse(plain).tokens()) {
      stack.push(node(token, stack));
    }
    Checks.require(stack.size() == 1, "'formula' must be one expression in r, such as exp(-r/3).");
    root = stack.pop().value();
  }

  private Object readResolve() {
    return new Formula(text);
  }

  /**
   * Reads plain decimal numbers only, where Parsington would take 010 as octal and accept strings.
   */
  private static final class Parse extends ParseOperation {
    Parse(String text) {
      super(new ExpressionParser(OPERATORS), text);
    }

    @Override
    protected Object parseLiteral() {
      Matcher number = NUMBER.matcher(expression).region(pos.get(), expression.length());
      return !infix && number.lookingAt()
          ? Double.valueOf(parseToken(number.end() - number.start()))
          : null;
    }

    @Override
    protected String parseStatementSeparator() {
      return null;
    }

    @Override
    protected Group parseGroupTerminator() {
      return infix ? super.parseGroupTerminator() : null;
    }

    List<Object> tokens() {
      List<Object> tokens;
      try {
        tokens = parsePostfix();
      } catch (IllegalArgumentException e) {
        int at = Math.min(pos.get(), expression.length() - 1);
        throw Checks.refusal(
            "'formula' cannot be read at character %s ('%s'): it takes numbers with a decimal"
                + " point, r, pi, functions, comparisons and + - * / ^, with every product written"
                + " out.",
            at + 1, expression.substring(at, Math.min(expression.length(), at + 10)));
      }
      Checks.require(
          infix, "'formula' is incomplete: it must be an expression in r, such as exp(-r/3).");
      return tokens;
    }
  }

  private Node node(Object token, Deque<Node> stack) {
    Node node = new Node();
    if (token instanceof Double) {
      double constant = (Double) token;
      constants.add(constant);
      node.expression = r -> constant;
      return node;
    } else if (token instanceof Variable) {
      node.name = ((Variable) token).getToken().toLowerCase(Locale.ROOT);
      return node;
    }
    Operator operator = (Operator) token;
    Checks.require(
        stack.size() >= operator.getArity(),
        "'formula' lacks a value for '%s'.",
        operator.getToken());
    Node[] operands = new Node[operator.getArity()];
    for (int i = operands.length - 1; i >= 0; i--) {
      operands[i] = stack.pop();
    }
    if (token instanceof Group) {
      node.list = Arrays.stream(operands).map(Node::value).collect(Collectors.toList());
    } else if (token instanceof Function) {
      Checks.require(
          operands[0].name != null && operands[1].list != null,
          "'formula' needs a * before a bracket that multiplies.");
      node.expression = Vocabulary.call(operands[0].name, operands[1].list);
    } else if (operands.length == 1) {
      DoubleUnaryOperator operand = operands[0].value();
      node.expression = operator.getToken().equals("-") ? r -> -operand.applyAsDouble(r) : operand;
    } else {
      node.comparison = operator.getPrecedence() < Operators.ADD.getPrecedence();
      Checks.require(
          !node.comparison || !(operands[0].comparison || operands[1].comparison),
          "'formula' chains comparisons: write 2<r<5 as (2<r)*(r<5).");
      node.expression =
          Vocabulary.call(
              operator.getToken(), Arrays.asList(operands[0].value(), operands[1].value()));
    }
    return node;
  }

  /** The numbers in the text: the likeliest radii at which it is undefined. */
  public double[] constants() {
    return constants.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public double applyAsDouble(double r) {
    return root.applyAsDouble(r);
  }
}
