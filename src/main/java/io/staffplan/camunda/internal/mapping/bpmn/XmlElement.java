package io.staffplan.camunda.internal.mapping.bpmn;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of a BPMN file. Camunda's model API is stricter than its engine, and whatever the engine has deployed must
 * be readable here; so this is plain XML, with elements known by their local names.
 */
record XmlElement(Element dom) {

    /** The engine still reads the namespace of its ancestor. */
    private static final List<String> CAMUNDA =
            List.of("http://camunda.org/schema/1.0/bpmn", "http://activiti.org/bpmn");

    static XmlElement parse(byte[] xml) throws IOException, SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new XmlElement(builder.parse(new ByteArrayInputStream(xml)).getDocumentElement());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser refuses secure processing", e);
        }
    }

    String tag() {
        return dom.getLocalName();
    }

    String id() {
        return dom.getAttribute("id");
    }

    /** The name on one line; diagrams break names to fit their shapes. */
    @Nullable
    String name() {
        return orNull(dom.getAttribute("name").replaceAll("\\s+", " "));
    }

    String text() {
        return dom.getTextContent().strip();
    }

    @Nullable
    String attribute(String name) {
        return orNull(dom.getAttribute(name));
    }

    boolean isSet(String flag) {
        return "true".equalsIgnoreCase(attribute(flag));
    }

    @Nullable
    String camunda(String name) {
        for (String namespace : CAMUNDA) {
            if (dom.hasAttributeNS(namespace, name)) {
                return orNull(dom.getAttributeNS(namespace, name));
            }
        }
        return null;
    }

    XmlElement parent() {
        return new XmlElement((Element) dom.getParentNode());
    }

    List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>();
        for (Node child = dom.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(new XmlElement(element));
            }
        }
        return children;
    }

    /** The elements at the end of a path of tags. */
    List<XmlElement> all(String... path) {
        Stream<XmlElement> found = Stream.of(this);
        for (String tag : path) {
            found = found.flatMap(element -> element.children().stream())
                    .filter(child -> child.tag().equals(tag));
        }
        return found.toList();
    }

    Optional<XmlElement> first(String... path) {
        return all(path).stream().findFirst();
    }

    @Nullable
    String textOf(String... path) {
        return first(path).map(element -> orNull(element.text())).orElse(null);
    }

    /** This element and all below it, in the file's order. */
    Stream<XmlElement> tree() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(XmlElement::tree));
    }

    private static @Nullable String orNull(String text) {
        return text.isBlank() ? null : text.strip();
    }
}
