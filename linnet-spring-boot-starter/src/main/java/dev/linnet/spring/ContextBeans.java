package dev.linnet.spring;

import static java.util.Objects.requireNonNull;

import dev.linnet.DataContext;
import dev.linnet.Database;
import java.util.List;
import java.util.TreeSet;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;

/**
 * Registers a bean for each context class that the application has or names, unless it has one of
 * its own.
 */
record ContextBeans(Environment environment, BeanFactory beans, ResourceLoader resources)
    implements ImportBeanDefinitionRegistrar {
  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata importer, BeanDefinitionRegistry registry) {
    var names =
        new TreeSet<>(
            Binder.get(environment)
                .bind("linnet.contexts", Bindable.listOf(String.class))
                .orElseGet(List::of));
    var scanner = new ClassPathScanningCandidateComponentProvider(false, environment);
    scanner.setResourceLoader(resources);
    scanner.addIncludeFilter(new AssignableTypeFilter(DataContext.class));
    for (String name :
        AutoConfigurationPackages.has(beans)
            ? AutoConfigurationPackages.get(beans)
            : List.<String>of()) {
      scanner
          .findCandidateComponents(name)
          .forEach(found -> names.add(requireNonNull(found.getBeanClassName())));
    }
    List<? extends Class<?>> types =
        names.stream()
            .map(name -> ClassUtils.resolveClassName(name, resources.getClassLoader()))
            .toList();
    for (Class<?> type : types) {
      if (!DataContext.class.isAssignableFrom(type))
        throw new IllegalArgumentException(
            "linnet.contexts names " + type.getName() + ", which does not extend DataContext");
      // A bean of a subclass serves for this class too, and two would be ambiguous.
      boolean served =
          types.stream().anyMatch(other -> other != type && type.isAssignableFrom(other))
              || ((ListableBeanFactory) beans).getBeanNamesForType(type, true, false).length > 0;
      if (!served)
        registry.registerBeanDefinition(
            type.getName(), definition(type.asSubclass(DataContext.class)));
    }
  }

  private <C extends DataContext> RootBeanDefinition definition(Class<C> type) {
    var definition =
        new RootBeanDefinition(
            type, () -> ScopedContext.proxy(type, beans.getBean(Database.class)));
    definition.setDestroyMethodName("");
    definition.setLazyInit(true);
    return definition;
  }
}
