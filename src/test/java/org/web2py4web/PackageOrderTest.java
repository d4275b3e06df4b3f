package org.web2py4web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.web2py4web.input.AppLocator;

class PackageOrderTest {
  private static final List<String> ORDER =
      List.of("input", "syntax", "api", "analysis", "rewrite", "emit", "report", "verify", "cli")
          .stream()
          .map(name -> "org.web2py4web." + name + "..")
          .toList();

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(AppLocator.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theSubpackagesOfAPackageFormNoCircle() {
    slices().matching("org.web2py4web.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyClassIsInOneOfThePackages() {
    classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void eachPackageKnowsOnlyThoseBeforeIt() {
    for (int index = 0; index < ORDER.size() - 1; index++) {
      String[] later = ORDER.subList(index + 1, ORDER.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(index))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(PRODUCT);
    }
  }
}
