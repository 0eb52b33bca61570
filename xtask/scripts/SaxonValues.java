import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import net.sf.saxon.s9api.*;

/** Evaluates each line of the input at the root of a document, and prints what value-of would give, or "error". */
public class SaxonValues {
    public static void main(String[] arguments) throws Exception {
        Processor processor = new Processor(false);
        XPathCompiler compiler = processor.newXPathCompiler();
        compiler.declareNamespace("q", "urn:p");
        compiler.declareNamespace("fn", "http://www.w3.org/2005/xpath-functions");
        XdmItem root = compiler.evaluateSingle("*", processor.newDocumentBuilder().build(new File(arguments[0])));
        StringBuilder output = new StringBuilder();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String expression : input.lines().toList()) {
            try {
                output.append(valueOf(compiler.evaluate(expression, root)).replace('\n', ' '));
            } catch (SaxonApiException | SaxonApiUncheckedException | ArithmeticException error) {
                output.append("error");
            } catch (IndexOutOfBoundsException bug) {
                output.append("crash");
            }
            output.append('\n');
        }
        System.out.write(output.toString().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    /** XSLT merges text nodes that follow one another, and puts a space between all other items. */
    private static String valueOf(XdmValue value) {
        StringBuilder text = new StringBuilder();
        XdmItem previous = null;
        for (XdmItem item : value) {
            if (previous != null && !(isText(previous) && isText(item))) {
                text.append(' ');
            }
            text.append(item.getStringValue());
            previous = item;
        }
        return text.toString();
    }

    private static boolean isText(XdmItem item) {
        return item instanceof XdmNode node && node.getNodeKind() == XdmNodeKind.TEXT;
    }
}
