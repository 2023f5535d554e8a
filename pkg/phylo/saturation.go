package phylo

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
)

// saturated is the distance, of at most 1, from which noise decides which network is nearest.
const saturated = 0.9

// saturation returns a warning if half of the networks or more have no other that is near, or else "".
func (d Distance) saturation(all Distances) string {
	if d == Size || d.isByGraphlets() && d != GDD {
		return "" // these have no ceiling near which networks gather
	}
	alone := 0
	for i, row := range all.Values {
		isNear := func(distance float64) bool { return distance < saturated }
		if !slices.ContainsFunc(row[:i], isNear) && !slices.ContainsFunc(row[i+1:], isNear) {
			alone++
		}
	}
	if len(all.Values) < 2 || 2*alone < len(all.Values) {
		return ""
	}
	return fmt.Sprintf("the distance %s saturates here: %d of the %d networks have no other nearer than %g, where 1 is the most, "+
		"so it cannot tell close networks from distant ones; gcd11 suits interaction networks", cmp.Or(d, EC), alone, len(all.Values), saturated)
}

func (d Distance) noteSaturation(ctx context.Context, all Distances) {
	if warning := d.saturation(all); warning != "" {
		tell.Warning(ctx, "%s", warning)
	}
}

// Warning says that the merged distances saturate, or is "". It is for after Distances.
func (m *Merger) Warning() string {
	if m.first == nil {
		return ""
	}
	if text := m.first.header.Settings.Distance.saturation(m.runs[0]); text != "" {
		return tell.Note{Severity: tell.Severe, Text: text}.String()
	}
	return ""
}
