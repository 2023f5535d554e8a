package figure

import (
	"cmp"
	"fmt"
	"image/color"
	"maps"
	"math"
	"regexp"
	"slices"

	"gonum.org/v1/plot/palette/brewer"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// extent is the range of some finite numbers. Without any, low is above high.
type extent struct{ low, high float64 }

func extentOf(values map[string]float64) extent {
	e := extent{math.Inf(1), math.Inf(-1)}
	for _, value := range values {
		if !math.IsNaN(value) && !math.IsInf(value, 0) {
			e = extent{min(e.low, value), max(e.high, value)}
		}
	}
	return e
}

func (e extent) ends() []float64 {
	if e.low > e.high {
		return nil
	}
	return slices.Compact([]float64{e.low, e.high})
}

// share is how far along a value lies, from 0 to 1.
func (e extent) share(value float64) float64 {
	if e.low >= e.high {
		return 0.5
	}
	return max(0, min(1, (value/2-e.low/2)/(e.high/2-e.low/2))) // halves cannot overflow
}

// colourScale uses those of Cynthia Brewer's scales that colour-blind readers can follow.
type colourScale struct {
	extent
	isLogarithmic bool
	stops         []color.Color
}

// newColourScale gives no change the palest colour. That is 1 for a plain ratio, and else the value nearest to 0.
// The scale is logarithmic for ratios, and for positive values that span many orders of magnitude, such as p-values.
func newColourScale(heading string, values map[string]float64) colourScale {
	e := extentOf(values)
	blueToRed := reversed(brewerColours("RdBu"))
	switch {
	case e.low < 0 && e.high > 0:
		reach := max(-e.low, e.high)
		return colourScale{extent: extent{-reach, reach}, stops: blueToRed}
	case e.low < 0:
		return colourScale{extent: e, stops: reversed(brewerColours("YlGnBu"))}
	case e.high > 0 && namesRatio(heading):
		reach := largestFold(values)
		return colourScale{extent: extent{1 / reach, reach}, isLogarithmic: true, stops: blueToRed}
	}
	return colourScale{extent: e, isLogarithmic: e.low > 0 && e.high > 1e4*e.low, stops: brewerColours("YlOrRd")}
}

var (
	ratioHeading = regexp.MustCompile(`(?i)(^|[^a-z])(ratios?|fold|fc)([^a-z]|$)|fold.?change|(?-i:[a-z](Ratio|FC))`)
	logHeading   = regexp.MustCompile(`(?i)(^|[^a-z])(log|l[gn]?[^a-z]*fc|l[gn][^a-z])|log[^a-z]|(?-i:Log)`)
)

func namesRatio(heading string) bool {
	return ratioHeading.MatchString(heading) && !logHeading.MatchString(heading)
}

// largestFold is the largest factor, up or down, by which a ratio differs from 1. It leaves out 0 and infinity.
func largestFold(ratios map[string]float64) float64 {
	largest := 1.0
	for _, ratio := range ratios {
		if fold := max(ratio, 1/ratio); fold > largest && !math.IsInf(fold, 0) {
			largest = fold
		}
	}
	return largest
}

func reversed(colours []color.Color) []color.Color {
	slices.Reverse(colours)
	return colours
}

func brewerColours(name string) []color.Color {
	p, _ := brewer.GetPalette(brewer.TypeAny, name, 7) // all have seven colours
	return slices.Clone(p.Colors())
}

func (s colourScale) share(value float64) float64 {
	if s.isLogarithmic {
		return extent{math.Log(s.low), math.Log(s.high)}.share(math.Log(max(value, s.low)))
	}
	return s.extent.share(value)
}

func (s colourScale) middle() float64 {
	if s.isLogarithmic {
		return math.Sqrt(s.low) * math.Sqrt(s.high)
	}
	return s.low/2 + s.high/2
}

func (s colourScale) at(share float64) color.Color {
	place := share * float64(len(s.stops)-1)
	first := min(int(place), len(s.stops)-2)
	from := color.NRGBAModel.Convert(s.stops[first]).(color.NRGBA)
	to := color.NRGBAModel.Convert(s.stops[first+1]).(color.NRGBA)
	mix := func(a, b uint8) uint8 {
		return uint8(math.Round(float64(a) + (place-float64(first))*(float64(b)-float64(a))))
	}
	return color.NRGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 0xff}
}

// bar draws the scale at the foot of the canvas, and returns what is left.
func (s colourScale) bar(c draw.Canvas, heading string) draw.Canvas {
	const steps, width, height, rowHeight = 40, 150, 8, 24
	if s.ends() == nil {
		return c
	}
	if heading = shorten(heading); s.isLogarithmic {
		heading += " (log scale)"
	}
	caption := style(9, draw.XLeft)
	corner := c.Min.Add(vg.Point{X: caption.Width(heading) + 22, Y: 13})
	c.FillText(caption, c.Min.Add(vg.Point{X: 3, Y: 13 + height/2}), heading)
	for step := range steps {
		// Each patch runs to the end, so that no seams show.
		patch := vg.Rectangle{Min: corner.Add(vg.Point{X: vg.Length(step) * width / steps}), Max: corner.Add(vg.Point{X: width, Y: height})}
		c.SetColor(s.at((float64(step) + 0.5) / steps))
		c.Fill(patch.Path())
	}
	for _, value := range slices.Compact([]float64{s.low, s.middle(), s.high}) {
		c.FillText(style(8, draw.XCenter), corner.Add(vg.Point{X: vg.Length(s.share(value)) * width, Y: -6}), threeDigits(value))
	}
	return draw.Crop(c, 0, 0, rowHeight, 0)
}

func threeDigits(x float64) string {
	if size := math.Abs(x); size >= 100 && size < 1e6 {
		return fmt.Sprintf("%.0f", x)
	}
	return fmt.Sprintf("%.3g", x)
}

var (
	// categoryColours are Okabe and Ito's.
	categoryColours = []color.Color{hue(0), hue(4), hue(2), hue(3), hue(5), hue(1), color.NRGBA{0xf0, 0xe4, 0x42, 0xff}}
	valueless       = color.Gray{0xb0}
)

// categoryColour is black for all the categories past the last colour.
func categoryColour(rank int) color.Color {
	if rank < 0 || rank >= len(categoryColours) {
		return ink
	}
	return categoryColours[rank]
}

// commonest returns the distinct categories, those of the most nodes first.
func commonest(categories map[string]string) []string {
	counts := map[string]int{}
	for _, category := range categories {
		counts[category]++
	}
	delete(counts, "")
	return slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
}
