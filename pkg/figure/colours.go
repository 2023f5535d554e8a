package figure

import (
	"image/color"
	"strings"
	"unicode"
)

// methodColours go by the first word of a series' name, so that a method has one colour in every chart.
var methodColours = map[string]color.NRGBA{
	"graal": hue(0), "refined": hue(1), "isorank": hue(2), "matched": hue(3), "random": hue(7),
	"probable": {0x11, 0x77, 0x33, 0xff}, "text": hue(0), "published": {0x00, 0x32, 0x4b, 0xff},
}

// otherColours are for the series that are no method.
var otherColours = []color.NRGBA{
	{0x5e, 0x3c, 0x99, 0xff}, hue(4), hue(6), hue(5), {0x8c, 0x51, 0x0a, 0xff}, {0x99, 0x99, 0x33, 0xff}, {0x88, 0x22, 0x55, 0xff},
}

// colours hands out a chart's colours.
type colours struct{ others int }

func (c *colours) of(name string) color.NRGBA {
	if words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) }); len(words) > 0 {
		if own, ok := methodColours[words[0]]; ok {
			return own
		}
	}
	c.others++
	return otherColours[(c.others-1)%len(otherColours)]
}
