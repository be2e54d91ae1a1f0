package dev.navbake.internal.bake.level.option;

import dev.navbake.internal.bake.core.InputException;
import dev.navbake.internal.bake.level.io.Text;
import dev.navbake.internal.bake.level.rule.Rule;

/**
 * What {@code --cost} or {@code --cost-property} says.
 *
 * @param rule the rule, or the name of the property
 * @param hundredths what the rule's cells cost; 0 if a property tells
 */
public record CostRule(String rule, int hundredths) {
  public static CostRule of(double cost, String rule) {
    return new CostRule(rule, Amount.CELL_COST.parts(cost, "the rule " + Text.quote(rule)));
  }

  public static CostRule ofProperty(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("the property that holds the costs needs a name");
    }
    return new CostRule(name, 0);
  }

  public Rule parse() throws InputException {
    return isProperty() ? Rule.having(rule) : Rule.parse(rule);
  }

  public boolean isProperty() {
    return hundredths == 0;
  }
}
