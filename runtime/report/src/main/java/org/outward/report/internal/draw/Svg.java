package org.outward.report.internal.draw;

import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.constants.XMLConstants;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.util.SVGConstants;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws a chart as SVG with Batik's generator. */
final class Svg {

    private Svg() {}

    /** Synchronised because Batik's contexts share number formats, which are not safe between threads. */
    static synchronized String of(SheetChart chart, String title) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            context.setImageHandler(new EmbeddedImages());
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            g.setSVGCanvasSize(chart.area().getBounds().getSize());
            chart.draw(g);
            Element root = g.getRoot();
            root.setAttributeNS(
                    null,
                    "viewBox",
                    "0 0 " + chart.area().getBounds().width + " " + chart.area().getBounds().height);
            Element name = document.createElementNS(SVGConstants.SVG_NAMESPACE_URI, "title");
            name.setTextContent(title);
            root.insertBefore(name, root.getFirstChild());
            StringWriter text = new StringWriter();
            g.stream(root, text, false, false);
            // Batik ends lines as the machine does, and names a DTD on the web that no reader needs.
            return text.toString().replace("\r\n", "\n").replaceFirst("<!DOCTYPE[^>]*>\n", "");
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException("an SVG document in memory cannot fail", e);
        }
    }

    /** Batik's own handler needs a further library just to write PNG. */
    private static final class EmbeddedImages extends DefaultImageHandler {

        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
            handleHREF((RenderedImage) image, element, context);
        }

        @Override
        protected void handleHREF(RenderedImage image, Element element, SVGGeneratorContext context) {
            String url = "data:image/png;base64," + Base64.getEncoder().encodeToString(Rasters.png(image));
            element.setAttributeNS(XMLConstants.XLINK_NAMESPACE_URI, XMLConstants.XLINK_HREF_QNAME, url);
        }
    }
}
