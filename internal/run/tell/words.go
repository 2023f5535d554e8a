package tell

import (
	"fmt"
	"math"
	"strings"
)

// Counted gives a number with its noun, such as "1 gene" or "2 genes".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// FirstOf joins the first items, and says how many more there are.
func FirstOf(items []string, most int, separator string) string {
	if len(items) <= most+1 {
		return strings.Join(items, separator)
	}
	return fmt.Sprintf("%s%sand %d more", strings.Join(items[:most], separator), separator, len(items)-most)
}

// Probability has two decimals, and never claims certainty either way.
func Probability(p float64) string {
	if p < 0.005 {
		return "<0.01"
	}
	return fmt.Sprintf("%.2f", min(p, 0.99))
}

// CoreTime words a long estimate, such as "40 minutes on one core".
func CoreTime(seconds float64) string {
	if hours := seconds / 3600; hours >= 2 {
		return fmt.Sprintf("%.0f hours on one core", hours)
	}
	return Counted(max(1, int(math.Round(seconds/60))), "minute") + " on one core"
}
