package figure

import (
	"cmp"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/pkg/phylo"
)

// Leaf says how a tree shows a leaf.
type Leaf struct {
	Text  string // in place of the label, if not empty
	Group string // leaves of a group share a colour
}

// Leaves gives each label its name and its group, from a map of each.
func Leaves(names, groups map[string]string) map[string]Leaf {
	all := map[string]Leaf{}
	for label, name := range names {
		all[label] = Leaf{name, groups[label]}
	}
	return all
}

func branchLength(t *phylo.Tree) float64 {
	if t.Length == nil {
		return 1
	}
	return *t.Length
}

func treeDepth(t *phylo.Tree) (depth float64) {
	for _, child := range t.Children {
		depth = max(depth, branchLength(child)+treeDepth(child))
	}
	return depth
}

// Tree draws t from left to right, with a scale if it has branch lengths, and its supports
// as percentages. leaves may be nil.
func Tree(title string, t *phylo.Tree, leaves map[string]Leaf) *Figure {
	var texts []string
	present := map[string]bool{}
	for _, label := range t.Leaves() {
		texts, present[leaves[label].Group] = append(texts, cmp.Or(leaves[label].Text, label)), true
	}
	delete(present, "")
	groups := slices.Sorted(maps.Keys(present))
	step, width := vg.Length(22), vg.Length(340)
	if len(texts) > 30 {
		step, width = 9, 560
	}
	s, measured := style(min(9.5, step-1.5), draw.XLeft), len(t.Children) > 0 && t.Children[0].Length != nil
	return titled(title, width, step*vg.Length(len(texts))+100, func(c draw.Canvas) {
		c = legend(c, groups, func(i int, at vg.Point) { dot(c, at, 3.5, hue(i)) })
		span, depth := max(40, c.Size().X-widest(s, texts)-14), max(1e-12, treeDepth(t))
		x := func(distance float64) vg.Length { return c.Min.X + 2 + span*vg.Length(distance/depth) }
		if measured {
			unit := math.Pow(10, math.Floor(math.Log10(depth/2)))
			stroke(c, ink, 1, vg.Point{X: x(0), Y: c.Min.Y + 6}, vg.Point{X: x(unit), Y: c.Min.Y + 6})
			c.FillText(style(8, draw.XLeft), vg.Point{X: x(unit) + 4, Y: c.Min.Y + 6}, fmt.Sprintf("distance %.2g", unit))
		}
		row, gap := 0, (c.Size().Y-16)/vg.Length(len(texts))
		var supports []support
		var taken []vg.Rectangle // by branches and leaves
		var place func(node *phylo.Tree, distance float64) vg.Point
		place = func(node *phylo.Tree, distance float64) vg.Point {
			if len(node.Children) == 0 {
				at := vg.Point{X: x(distance), Y: c.Max.Y - gap*(vg.Length(row)+0.5)}
				if !measured {
					at.X = x(depth)
				}
				if i := slices.Index(groups, leaves[node.Label].Group); i >= 0 {
					dot(c, at.Add(vg.Point{X: 3}), min(3.5, gap/3), hue(i))
				}
				c.FillText(s, at.Add(vg.Point{X: 9}), texts[row])
				taken = append(taken, boxOf(at.Sub(vg.Point{Y: 5}), at.Add(vg.Point{X: 9 + s.Width(texts[row]), Y: 5})))
				row++
				return at
			}
			at := vg.Point{X: x(distance)}
			var ends []vg.Point
			for _, child := range node.Children {
				ends = append(ends, place(child, distance+branchLength(child)))
			}
			at.Y = (ends[0].Y + ends[len(ends)-1].Y) / 2
			for _, end := range ends {
				corner := vg.Point{X: at.X, Y: end.Y}
				stroke(c, ink, 0.9, at, corner, end)
				taken = append(taken, boxOf(at, corner), boxOf(corner, end))
			}
			if node.Support != nil && step > 10 {
				percent := *node.Support
				if percent <= 1 {
					percent *= 100
				}
				supports = append(supports, support{at, fmt.Sprintf("%.0f", percent)})
			}
			return at
		}
		place(t, 0)
		drawSupports(c, supports, taken)
	})
}

// Heatmap draws 1 - d, such as EC, with its value in each cell that has room.
func Heatmap(title string, d phylo.Distances) *Figure {
	n := vg.Length(len(d.Labels))
	if n == 0 {
		return empty(title)
	}
	cell := min(30, 480/n)
	s := style(min(9, cell), draw.XRight)
	side := widest(s, d.Labels) + 6
	shade := func(value float64) color.Color {
		mix := func(full uint8) uint8 { return uint8(255 - max(0, min(1, value))*float64(255-full)) }
		return color.NRGBA{mix(0x00), mix(0x4b), mix(0x87), 0xff}
	}
	return titled(title, max(300, n*cell+side+2*margin), n*cell+side+60, func(c draw.Canvas) {
		c = legend(c, []string{"0.25", "0.5", "0.75", "1"}, func(i int, at vg.Point) { dot(c, at, 5, shade(float64(i+1)/4)) })
		turned := s
		turned.Rotation = math.Pi / 2
		for i, label := range d.Labels {
			y := c.Max.Y - cell*(vg.Length(i)+0.5)
			c.FillText(s, vg.Point{X: c.Min.X + side - 4, Y: y}, label)
			c.FillText(turned, vg.Point{X: c.Min.X + side + cell*(vg.Length(i)+0.5), Y: c.Max.Y - n*cell - 4}, label)
			for j, distance := range d.Values[i] {
				centre, half := vg.Point{X: c.Min.X + side + cell*(vg.Length(j)+0.5), Y: y}, vg.Point{X: cell/2 - 0.3, Y: cell/2 - 0.3}
				c.SetColor(shade(1 - distance))
				c.Fill(vg.Rectangle{Min: centre.Sub(half), Max: centre.Add(half)}.Path())
				number := style(8, draw.XCenter)
				if distance < 0.42 {
					number.Color = color.White
				}
				if cell >= 20 {
					c.FillText(number, centre, fmt.Sprintf("%.2f", 1-distance))
				}
			}
		}
	})
}
