package sketch

import (
	"math"
	"sort"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/segmenter"
)

// Breaks lists the byte offsets at which a line may end (UAX #14): after spaces and hyphens, and between Chinese characters.
// The last is the text's end.
func Breaks(words string) []int {
	var cutter segmenter.Segmenter
	cutter.Init([]rune(words))
	ends := letterEnds(words)
	var breaks []int
	for lines := cutter.LineIterator(); lines.Next(); {
		line := lines.Line()
		breaks = append(breaks, ends[line.Offset+len(line.Text)-1])
	}
	return breaks
}

// letterEnds lists the byte offset after each character.
func letterEnds(words string) []int {
	var starts []int
	for start := range words {
		starts = append(starts, start)
	}
	return append(starts, len(words))[1:]
}

var gapCloser = strings.NewReplacer("。 ", "。", "？ ", "？", "！ ", "！")

// CloseGaps drops the space that joins two sentences, where the first ends in a Chinese mark, which brings its own room.
func CloseGaps(words string) string { return gapCloser.Replace(words) }

// Wrap breaks a text into lines that fit. It breaks inside a word only where that is longer than a line.
func Wrap(words string, fits func(line string) bool) []string {
	if words = CloseGaps(words); words == "" || fits(words) {
		return []string{words}
	}
	var lines []string
	for words != "" {
		upTo := func(end int) string { return strings.TrimRightFunc(words[:end], unicode.IsSpace) }
		fitting := func(ends []int) int {
			return sort.Search(len(ends), func(at int) bool { return !fits(upTo(ends[at])) })
		}
		ends := Breaks(words)
		count := fitting(ends)
		if count == 0 {
			ends = letterEnds(words[:ends[0]])
			count = max(1, fitting(ends))
		}
		lines, words = append(lines, upTo(ends[count-1])), words[ends[count-1]:]
	}
	return lines
}

// smallestType is the size, in the window's units, below which text cannot be read.
const smallestType = 7.5

// Fitted gives a text some pixels of room. Its type gets smaller before it loses any letter.
func (c Canvas) Fitted(text Text, room int) Text {
	const step = 0.5 // covers the rounding of sizes to half a pixel
	text.Room = 0
	if width := c.Width(text); width > room {
		fitting := step*math.Floor(text.Size*float64(room)/float64(width)/step) - step
		text.Size = max(min(text.Size, smallestType), fitting)
	}
	text.Room = max(room, 1)
	return text
}
