package phylo

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strings"
)

// Merger puts parts together, one at a time, so that they need not all be in memory. Its zero value is ready.
type Merger struct {
	first  *Part
	files  map[int]string // of each part so far
	inputs map[int]seenInput
	runs   []Distances
}

type seenInput struct {
	partInput
	file string
}

// difference says how two parts are not of one tree, or is empty.
func difference(a, b partHeader) string {
	for _, c := range []struct {
		what        string
		own, theirs any
	}{
		{"number of networks", a.Networks, b.Networks}, {"list of networks", a.Settings.List, b.Settings.List}, {"number of parts", a.Of, b.Of},
		{"distance", a.Settings.Distance, b.Settings.Distance}, {"method", a.Settings.Method, b.Settings.Method}, {"number of runs", a.Settings.Runs, b.Settings.Runs},
		{"seed", a.Settings.Seed, b.Settings.Seed}, {"version of the code", a.Settings.Code, b.Settings.Code},
	} {
		if c.own != c.theirs {
			return fmt.Sprintf("its %s is %.40s and not %.40s", c.what, fmt.Sprint(c.own), fmt.Sprint(c.theirs))
		}
	}
	return ""
}

// Add takes in a part, unless it is repeated or of another tree than those before it.
func (m *Merger) Add(p *Part) error {
	h := p.header
	if m.first == nil {
		m.first, m.files, m.inputs = &Part{header: h, name: p.name}, map[int]string{}, map[int]seenInput{}
		for range h.Settings.Runs {
			m.runs = append(m.runs, blank(make([]string, h.Networks)))
		}
	}
	if differs := difference(h, m.first.header); differs != "" {
		return fmt.Errorf("%s does not belong with %s: %s", p.name, m.first.name, differs)
	} else if earlier, seen := m.files[h.Number]; seen {
		return fmt.Errorf("%s repeats part %d/%d, which %s is too", p.name, h.Number, h.Of, earlier)
	}
	for _, in := range h.Inputs {
		if earlier, seen := m.inputs[in.Place]; seen && earlier.partInput != in {
			return fmt.Errorf("%s does not belong with %s: the network %s has changed between them", p.name, earlier.file, in.Name)
		}
	}
	for _, in := range h.Inputs {
		m.inputs[in.Place] = seenInput{in, p.name}
	}
	m.files[h.Number] = p.name
	values := p.values
	for _, d := range m.runs {
		for i, j := range h.pairs() {
			d.Values[i][j], values = math.Float64frombits(binary.LittleEndian.Uint64(values)), values[8:]
			d.Values[j][i] = d.Values[i][j]
		}
	}
	return nil
}

// Distances returns each run's matrix, or an error that names the missing parts.
func (m *Merger) Distances() ([]Distances, error) {
	if m.first == nil {
		return nil, errors.New("there is no part")
	}
	const mostNamed = 10
	var missing []string
	of := m.first.header.Of
	for number := 1; number <= of && len(missing) < mostNamed; number++ {
		if _, seen := m.files[number]; !seen {
			missing = append(missing, fmt.Sprintf("%d/%d", number, of))
		}
	}
	if count := of - len(m.files); count > mostNamed {
		return nil, fmt.Errorf("%d parts are missing, the first being %s", count, strings.Join(missing, ", "))
	} else if count > 0 {
		return nil, fmt.Errorf("missing parts: %s", strings.Join(missing, ", "))
	}
	for _, d := range m.runs {
		for place := range d.Labels {
			d.Labels[place] = m.inputs[place].Label
		}
	}
	return m.runs, checkLabels(m.runs[0].Labels)
}
