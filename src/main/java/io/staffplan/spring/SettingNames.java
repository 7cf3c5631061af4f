package io.staffplan.spring;

import io.staffplan.model.internal.Faults;
import io.staffplan.planning.StaffplanSettings;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.core.env.ConfigurableEnvironment;

/** Refuses a misspelt setting, which Spring would ignore without a word. */
final class SettingNames {
    static final String PREFIX = "staffplan";

    private static final List<String> READ_ELSEWHERE = List.of("enabled", "data-dir");

    private SettingNames() {}

    static List<String> all() {
        Stream<String> bound = Stream.of(BeanUtils.getPropertyDescriptors(StaffplanSettings.class))
                .filter(property -> property.getWriteMethod() != null)
                .map(PropertyDescriptor::getName)
                .map(DataObjectPropertyName::toDashedForm);
        return Stream.concat(bound, READ_ELSEWHERE.stream())
                .map(name -> PREFIX + "." + name)
                .toList();
    }

    /** Environment variables and system properties are let be: Kubernetes, for one, adds STAFFPLAN_PORT to them. */
    static void requireKnown(ConfigurableEnvironment environment) {
        List<String> names = all();
        List<ConfigurationPropertyName> known =
                names.stream().map(ConfigurationPropertyName::of).toList();
        Faults faults = new Faults();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource listed
                    && new UnboundElementsSourceFilter().apply(source)) {
                listed.stream()
                        .filter(ConfigurationPropertyName.of(PREFIX)::isAncestorOf)
                        .filter(name -> !known.contains(name.chop(2)))
                        .forEach(name -> faults.unknown("setting", name.toString(), "setting", names));
            }
        }
        faults.throwIfAny("The Staffplan configuration");
    }
}
