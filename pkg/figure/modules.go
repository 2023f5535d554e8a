package figure

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/module"
)

// seating gives a module's members their places on a ring, so that a family has the same ones on both sides.
type seating struct {
	places [2][]int
	size   int
}

func seat(m module.Module) (s seating) {
	members := func(side, family int) (n int) {
		for at, p := range m.Sides[side].Members {
			if p.Family == family {
				s.places[side][at], n = s.size+n, n+1
			}
		}
		return n
	}
	families := 0
	for side, own := range m.Sides {
		s.places[side] = make([]int, len(own.Members))
		for _, p := range own.Members {
			families = max(families, p.Family)
		}
	}
	for family := 1; family <= families; family++ {
		s.size += max(members(0, family), members(1, family))
	}
	for side := range m.Sides {
		s.size += members(side, 0)
	}
	return s
}

func (s seating) labels(m module.Module, side int) []string {
	labels := make([]string, s.size)
	for at, p := range m.Sides[side].Members {
		labels[s.places[side][at]] = shorten(p.Symbol)
	}
	return labels
}

// thinned keeps the lines of a large module from filling its ring.
func thinned(line draw.LineStyle, places int) draw.LineStyle {
	line.Width *= vg.Length(min(1, max(0.3, 12/float64(places))))
	return line
}

func lineLegend(c draw.Canvas, names []string, lines []draw.LineStyle) draw.Canvas {
	return legend(c, names, func(i int, at vg.Point) {
		if i < len(lines) {
			c.StrokeLines(lines[i], []vg.Point{at.Sub(vg.Point{X: 7}), at.Add(vg.Point{X: 7})})
		} else {
			subunit(c, at, ink, true, "")
		}
	})
}

func subunit(c draw.Canvas, at vg.Point, fill color.Color, hollow bool, hover string, names ...string) {
	node(c, at, 3.2, fill, hover, names...)
	if hollow {
		node(c, at, 2.1, color.White, hover)
	}
}

func memberSymbols(members []module.Member) (symbols []string) {
	for _, p := range members {
		symbols = append(symbols, p.Symbol)
	}
	return symbols
}

// ringGap keeps the labels of one ring from running into those of the next.
const ringGap = 24

// Module draws the module of that number with the two species side by side, and counterparts at the same place of each ring.
func Module(r *module.Result, number int) *Figure {
	at := slices.IndexFunc(r.Modules, func(m module.Module) bool { return m.Number == number })
	if at < 0 {
		return &Figure{Title: "module", err: fmt.Errorf("there is no module %d among the %d", number, len(r.Modules))}
	}
	m, s := r.Modules[at], seat(r.Modules[at])
	labels := [2][]string{s.labels(m, 0), s.labels(m, 1)}
	size := max(260, ringSize(labels[0])-40, ringSize(labels[1])-40)
	lines := []draw.LineStyle{
		{Color: hue(2), Width: 1.2}, {Color: hue(3), Width: 1.2}, {Color: color.Gray{0xb8}, Width: 0.9}, {Color: ink, Width: 0.9, Dashes: []vg.Length{1.5, 2.5}},
	}
	title := fmt.Sprintf("Module %d: %s (score %.0f, p = %.2g)", m.Number, m.Title(), m.Score, m.P)
	return titled(title, 2*size+2*margin+ringGap, size+75, func(c draw.Canvas) {
		c = lineLegend(c, []string{"conserved", "not in the other species", "other interaction", "predicted", "no counterpart found here"}, lines)
		for side, own := range m.Sides {
			half := draw.Tiles{Rows: 1, Cols: 2, PadX: ringGap}.At(c, side, 0)
			heading := style(10, draw.XCenter)
			heading.Color = hue(side)
			half.FillText(heading, vg.Point{X: half.Center().X, Y: half.Max.Y - 5}, fmt.Sprintf("%s: %d proteins", shorten(r.Labels[side]), len(own.Members)))
			points := ring(draw.Crop(half, 0, 0, 0, -14), labels[side])
			join := func(line draw.LineStyle, i, j int) {
				c.StrokeLines(thinned(line, s.size), []vg.Point{points[s.places[side][i]], points[s.places[side][j]]})
			}
			for kind, line := range slices.Backward(lines[:3]) {
				for _, e := range own.Edges {
					if e.Kind == []module.EdgeKind{module.Conserved, module.Lost, module.Own}[kind] {
						join(line, e.Ends[0], e.Ends[1])
					}
				}
			}
			for _, lead := range m.Leads {
				if lead.Side == side && len(lead.Proteins) == 2 {
					join(lines[3], slices.Index(own.Members, lead.Proteins[0]), slices.Index(own.Members, lead.Proteins[1]))
				}
			}
			for i, p := range own.Members {
				subunit(c, points[s.places[side][i]], hue(side), p.Family == 0, fullName(p.Symbol, p.Name), p.Name, p.Symbol)
			}
		}
	}).described("In %s: %s. In %s: %s. They share %s.", r.Labels[0], listed(memberSymbols(m.Sides[0].Members)),
		r.Labels[1], listed(memberSymbols(m.Sides[1].Members)), tell.Counted(m.ConservedInteractions(), "conserved interaction"))
}

// familyLabels name each family's first member on both sides, with a plus if it has more.
func familyLabels(m module.Module) (labels []string) {
	var names [][2]string
	for side, own := range m.Sides {
		for _, p := range own.Members {
			for len(names) < p.Family {
				names = append(names, [2]string{})
			}
			if p.Family > 0 && names[p.Family-1][side] == "" {
				names[p.Family-1][side] = p.Symbol
			} else if p.Family > 0 {
				names[p.Family-1][side] = strings.TrimSuffix(names[p.Family-1][side], "+") + "+"
			}
		}
	}
	for _, both := range names {
		labels = append(labels, shorten(cmp.Or(both[0], "–")+" / "+cmp.Or(both[1], "–")))
	}
	return labels
}

// Gallery draws the first modules, at most that many, each as one ring of its families.
func Gallery(r *module.Result, most int) *Figure {
	modules := r.Modules[:max(0, min(most, len(r.Modules)))]
	if len(modules) == 0 {
		return empty("No modules")
	}
	const cell = 330
	tiles := draw.Tiles{Rows: (len(modules) + 1) / 2, Cols: 2, PadX: ringGap, PadY: 8}
	lines := []draw.LineStyle{{Color: hue(2), Width: 1.2}, {Color: hue(0), Width: 1.2}, {Color: hue(1), Width: 1.2}}
	title := fmt.Sprintf("Modules of %s / %s, a node for each family of counterparts (+: with further members)", r.Labels[0], r.Labels[1])
	var titles []string
	for _, m := range modules {
		titles = append(titles, m.Title())
	}
	return titled(title, 2*cell+2*margin+ringGap, vg.Length(tiles.Rows)*(cell+22)+50, func(c draw.Canvas) {
		c = lineLegend(c, []string{"conserved", "only in " + shorten(r.Labels[0]), "only in " + shorten(r.Labels[1])}, lines)
		for i, m := range modules {
			tile, heading, text := tiles.At(c, i%2, i/2), style(10, draw.XCenter), fmt.Sprintf("%d. %s", m.Number, m.Title())
			heading.Font.Size *= min(1, cell/heading.Width(text))
			tile.FillText(heading, vg.Point{X: tile.Center().X, Y: tile.Max.Y - 6}, text)
			points := ring(draw.Crop(tile, 0, 0, 0, -14), familyLabels(m))
			for side, own := range m.Sides {
				for _, e := range own.Edges {
					if line := lines[map[module.EdgeKind]int{module.Lost: 1 + side}[e.Kind]]; e.Kind == module.Lost || e.Kind == module.Conserved && side == 1 {
						c.StrokeLines(thinned(line, len(points)), []vg.Point{points[own.Members[e.Ends[0]].Family-1], points[own.Members[e.Ends[1]].Family-1]})
					}
				}
			}
			for family, p := range points {
				node(c, p, 2.6, ink, familyName(m, family+1), familyNames(m, family+1)...)
			}
		}
	}).described("They are: %s.", strings.Join(titles, "; "))
}

// familyNames are all by which a style may know a family.
func familyNames(m module.Module, family int) (names []string) {
	for _, p := range slices.Concat(m.Sides[0].Members, m.Sides[1].Members) {
		if p.Family == family {
			names = append(names, p.Name, p.Symbol)
		}
	}
	return names
}

// familyName lists all of a family's members.
func familyName(m module.Module, family int) string {
	var sides []string
	for _, own := range m.Sides {
		members := slices.DeleteFunc(slices.Clone(own.Members), func(p module.Member) bool { return p.Family != family })
		sides = append(sides, strings.Join(memberSymbols(members), ", "))
	}
	return strings.Join(sides, " / ")
}
