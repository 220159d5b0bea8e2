package solve

import "testing"

// LimitBudget allows a program with views so many columns, until the test ends.
// The test must not be parallel.
func LimitBudget(t *testing.T, columns int) {
	t.Helper()
	least, perVariable := leastBudget, budgetPerVariable
	t.Cleanup(func() { leastBudget, budgetPerVariable = least, perVariable })
	leastBudget, budgetPerVariable = columns, 0
}
