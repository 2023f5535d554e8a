package figure

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/network"
)

const (
	maxListed   = 80
	maxOutlined = 12
)

// listDrawing is the part of a list that is drawn. Its nodes are numbered in the list's order.
type listDrawing struct {
	*geneset.Result
	genes        []int // places in Result.Genes
	nodeOf       map[int]int
	interactions []geneset.Interaction
	complexes    []outline
	layout       spread
}

// outline is a complex with the nodes that are drawn within it.
type outline struct {
	caption string
	nodes   []int
}

// List draws a list's genes, and beside them their counterparts in each other species at the same places. Conserved
// interactions are marked, and curated complexes outlined. Of more than 80 genes it draws the best-connected 80.
func List(r *geneset.Result) *Figure {
	if len(r.Genes) == 0 {
		return empty("No gene of the list was found")
	}
	d := newListDrawing(r)
	title := fmt.Sprintf("%s of %s", tell.Counted(len(r.Genes), "gene"), r.Species[0])
	if len(d.genes) < len(r.Genes) {
		title = fmt.Sprintf("The best-connected %d of %s", len(d.genes), title)
	}
	if len(r.Species) > 1 {
		title += ", beside their counterparts"
	}
	const headingHeight, narrowest = 18, 380
	tiles := draw.Tiles{Rows: (len(r.Species) + 1) / 2, Cols: min(2, len(r.Species)), PadX: ringGap, PadY: 8}
	width := max(narrowest, vg.Length(tiles.Cols)*(d.layout.size.X+tiles.PadX)-tiles.PadX)
	height := vg.Length(tiles.Rows) * (d.layout.size.Y + headingHeight + tiles.PadY)
	height += d.legend(draw.NewCanvas(&recorder.Canvas{}, width, height)).Min.Y
	f := titled(title, width+2*margin, height+margin+titleHeight+4, func(c draw.Canvas) {
		c = d.legend(c)
		for species, label := range r.Species {
			tile := tiles.At(c, species%2, species/2)
			heading := style(10, draw.XCenter)
			heading.Color = speciesColour(species)
			tile.FillText(heading, vg.Point{X: tile.Center().X, Y: tile.Max.Y - 6}, shorten(label))
			d.panel(draw.Crop(tile, 0, 0, 0, -headingHeight), species)
		}
	})
	if len(r.Species) > 1 {
		f.colourNote = fmt.Sprintf("All colours are the values of the genes of %s: a counterpart has its gene's colour.", shorten(r.Species[0]))
	}
	return f.described("The genes are %s. Of the %s drawn, %d are conserved.",
		listed(r.Symbols(d.genes)), tell.Counted(len(d.interactions), "interaction"), d.conserved())
}

// speciesColour leaves green to the conserved interactions.
func speciesColour(species int) color.Color {
	return []color.Color{hue(0), hue(1), hue(3), hue(4)}[species%4]
}

func newListDrawing(r *geneset.Result) *listDrawing {
	d := &listDrawing{Result: r, genes: r.BestConnected(maxListed), nodeOf: map[int]int{}}
	for v, gene := range d.genes {
		d.nodeOf[gene] = v
	}
	for _, i := range r.Interactions {
		if len(d.nodes(i.Genes[:])) == 2 {
			d.interactions = append(d.interactions, i)
		}
	}
	d.addComplexes()
	widths := make([]vg.Length, len(d.genes))
	for v := range widths {
		for species := range r.Species {
			label, _ := d.naming(v, species)
			widths[v] = max(widths[v], labelWidth(label))
		}
	}
	var groups [][]int
	for _, c := range d.complexes {
		groups = append(groups, c.nodes)
	}
	d.layout = newSpread(d.springs(), widths, groups)
	return d
}

// nodes returns those of the genes that are drawn.
func (d *listDrawing) nodes(genes []int) (nodes []int) {
	for _, gene := range genes {
		if v, ok := d.nodeOf[gene]; ok {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

func (d *listDrawing) conserved() (n int) {
	for _, i := range d.interactions {
		if i.IsConservedAnywhere() {
			n++
		}
	}
	return n
}

// addComplexes takes the list's own species' first. A gene of several lies in the most enriched one.
func (d *listDrawing) addComplexes() {
	isTaken := make([]bool, len(d.genes))
	for _, e := range d.Complexes {
		for _, t := range e.Terms {
			drawn := d.nodes(t.Genes)
			free := slices.DeleteFunc(slices.Clone(drawn), func(v int) bool { return isTaken[v] })
			if len(free) < 2 || t.InSet < 2 || 2*len(free) < len(drawn) || len(d.complexes) == maxOutlined {
				continue
			}
			for _, v := range free {
				isTaken[v] = true
			}
			caption := shortenTo(t.Name, 60)
			if e.OfCounterparts {
				caption += " of " + shorten(e.Species)
			}
			if len(free) < len(drawn) {
				caption += fmt.Sprintf(" (and %d in other outlines)", len(drawn)-len(free))
			}
			d.complexes = append(d.complexes, outline{caption, free})
		}
	}
}

// springs has the interactions of all species, and joins the members of each complex.
func (d *listDrawing) springs() *network.Network {
	// A network sorts its nodes by name, and these names keep their order.
	name := func(v int) string { return fmt.Sprintf("%04d", v) }
	var b network.Builder
	for v := range d.genes {
		b.AddNode(name(v))
	}
	for _, i := range d.interactions {
		b.AddEdge(name(d.nodeOf[i.Genes[0]]), name(d.nodeOf[i.Genes[1]]))
	}
	for _, c := range d.complexes {
		for k, v := range c.nodes[1:] {
			b.AddEdge(name(c.nodes[k]), name(v))
		}
	}
	g, _ := b.Build("")
	return g
}

// naming gives no label to a gene without a counterpart in the species.
func (d *listDrawing) naming(v, species int) (label, hover string) {
	gene := d.Genes[d.genes[v]]
	if species == 0 {
		return shorten(gene.Symbol), hoverText(gene.Protein)
	}
	own := gene.Counterparts[species-1]
	if own.Likely == nil {
		return "", gene.Symbol + ": " + own.WhyNone
	}
	var all []string
	for _, c := range own.Likely {
		all = append(all, fmt.Sprintf("%s (%.2f)", c.Symbol, min(c.Probability, 0.99)))
	}
	label = shorten(own.Likely[0].Symbol)
	if len(own.Likely) > 1 {
		label += "+"
	}
	return label, "for " + gene.Symbol + ": " + strings.Join(all, ", ")
}

var (
	conservedLine = draw.LineStyle{Color: hue(2), Width: 1.3}
	otherLine     = draw.LineStyle{Color: color.Gray{0xb0}, Width: 0.7}
)

func (d *listDrawing) panel(c draw.Canvas, species int) {
	s := d.layout.on(c)
	for _, box := range s.boxes {
		outlineBox(c, box)
	}
	for _, drawsConserved := range []bool{false, true} {
		line := otherLine
		if drawsConserved {
			line = conservedLine
		}
		line.Width *= edgeWeight(len(d.interactions))
		for _, i := range d.interactions {
			isConserved := i.IsConservedAnywhere() && i.Seen[species] == geneset.Seen
			if i.Seen[species] == geneset.Seen && isConserved == drawsConserved {
				c.StrokeLines(line, []vg.Point{s.points[d.nodeOf[i.Genes[0]]], s.points[d.nodeOf[i.Genes[1]]]})
			}
		}
	}
	for i, box := range s.boxes {
		complexKey(c, vg.Point{X: box.Min.X + 2, Y: box.Max.Y - 2}, i)
	}
	for v, p := range s.points {
		gene := d.Genes[d.genes[v]]
		label, hover := d.naming(v, species)
		if label == "" {
			subunit(c, p, grey, true, hover)
			continue
		}
		s.label(c, v, label)
		node(c, p, spreadRadius*s.scale, speciesColour(species), hover, gene.Name, gene.Symbol)
	}
}

func outlineBox(c draw.Canvas, box vg.Rectangle) {
	c.SetColor(color.NRGBA{0xfd, 0xf7, 0xe8, 0xff})
	c.Fill(box.Path())
	c.SetLineStyle(draw.LineStyle{Color: color.Gray{0x77}, Width: 0.6})
	c.Stroke(box.Path())
}

func complexKey(c draw.Canvas, at vg.Point, i int) {
	letter := style(7, draw.XCenter)
	letter.Color = color.White
	c.SetColor(color.Gray{0x55})
	c.Fill(boxAround(at, vg.Point{X: 4.2, Y: 4.2}).Path())
	c.FillText(letter, at, string(rune('A'+i)))
}

func (d *listDrawing) legend(c draw.Canvas) draw.Canvas {
	var captions []string
	for _, own := range d.complexes {
		captions = append(captions, own.caption)
	}
	c = legend(c, captions, func(i int, at vg.Point) { complexKey(c, at, i) })
	names := []string{"", "interaction"}
	if len(d.Species) > 1 {
		names = []string{"conserved interaction", "other interaction", "no likely counterpart", "+ further counterparts"}
	}
	return legend(c, names, func(i int, at vg.Point) {
		switch i {
		case 0, 1:
			c.StrokeLines([]draw.LineStyle{conservedLine, otherLine}[i], []vg.Point{at.Sub(vg.Point{X: 7}), at.Add(vg.Point{X: 7})})
		case 2:
			subunit(c, at, grey, true, "")
		}
	})
}

// ByColumn colours a list's genes by one of its own columns, such as a fold change, or by "degree" or "partners".
// A gene that is repeated has the value of its first row.
func ByColumn(r *geneset.Result, heading string) (Style, error) {
	column, err := r.Column(heading)
	if err != nil {
		return Style{}, err
	}
	s := Style{ColorBy: cmp.Or(column.Heading, heading)}
	numbers, _, isNumeric := column.Measurements()
	if isNumeric {
		s.Values = map[string]float64{}
	} else {
		s.Categories = map[string]string{}
	}
	for _, gene := range r.Genes {
		if isNumeric {
			s.Values[gene.Name] = numbers[gene.Input]
		} else {
			s.Categories[gene.Name] = column.Cells[gene.Input]
		}
	}
	return s, nil
}
