package stored

import (
	"cellwright/internal/planning/setting"
	"cellwright/io/workbook/internal/trace"
)

// The keys in the first column of the Cellwright sheet, beside those of setting.All. docs/format.md gives their values.
// Not translated: they are read back.
const (
	headerKey          = "Setting"
	formatKey          = "Format version"
	releaseKey         = "Written by"
	sheetsKey          = "Own sheets"
	sourceKey          = "Source"
	orderedKey         = "Steps are in order"
	timeUnitKey        = "Time unit"
	periodKey          = "Period of the log (hours)"
	kindKey            = "Kind"
	kindGuessKey       = "Kind's capacity is guessed"
	layoutKey          = "Layout"
	layoutUseKey       = "Layout's most use"
	cellKey            = "Cell"
	pinKey             = "Pin machine"
	partPinKey         = "Pin part"
	togetherKey        = "Together"
	apartKey           = "Apart"
	fixKey             = "Fix plan"
	forbidKey          = "Forbid plan"
	solvedKey          = "Solved"
	meritKey           = "Merit"
	overuseKey         = "Overuse"
	proofKey           = "Proof"
	scenarioKey        = "Scenario"
	scenarioUseKey     = "Scenario most use"
	scenarioCellKey    = "Scenario cell"
	scenarioMachineKey = "Scenario machine"
	scenarioPartKey    = "Scenario part"
	scenarioOutsideKey = "Scenario part in no cell"
	floorKey           = "Floor"
	scenarioFloorKey   = "Scenario floor"
	floorCellKey       = "Floor cell"
	floorBlockKey      = "Floor block"
	floorWallKey       = "Floor wall"
	floorDeferredKey   = "Floor cell is deferred"
	floorBaselineKey   = "Floor of departments"
	floorDoorKey       = "Floor door"
	floorPictureKey    = "Floor picture"
	floorMachineKey    = "Floor machine"
	pictureDataKey     = "Picture data"
	coloursKey         = "Own colours"
	outlineKey         = "Own cells"
)

// valueCounts says how many values follow each key. What stands further right on the sheet is the planner's,
// so a count never grows: a new value gets a key of its own.
var valueCounts = map[string]int{
	headerKey: 1, formatKey: 1, releaseKey: 1, sourceKey: 1, orderedKey: 1, timeUnitKey: 1, cellKey: 1, coloursKey: 1,
	kindKey: 3, layoutKey: 2, pinKey: 2, partPinKey: 3, fixKey: 2, forbidKey: 2, solvedKey: 6, meritKey: 4, proofKey: 6,
	scenarioKey: 3, scenarioCellKey: 1, scenarioMachineKey: 1, scenarioPartKey: 2, scenarioOutsideKey: 2,
	floorKey: 5, scenarioFloorKey: 6, floorCellKey: 2, floorBlockKey: 5, floorDoorKey: 5, floorPictureKey: 5, floorMachineKey: 6,
	pictureDataKey: 2, outlineKey: 3, periodKey: 1, kindGuessKey: 2, layoutUseKey: 1, scenarioUseKey: 1, overuseKey: 1,
	floorWallKey: 5, floorDeferredKey: 1, floorBaselineKey: 3,
}

// settingsOutline knows the rows of the Cellwright sheet by their keys.
func settingsOutline() trace.Outline {
	var outline trace.Outline
	outline.AddLabels(0, trace.Label{End: trace.RunsOn}, sheetsKey, togetherKey, apartKey)
	for _, s := range setting.All {
		outline.AddLabels(0, trace.Label{End: 2}, s.Key)
	}
	for key, count := range valueCounts {
		outline.AddLabels(0, trace.Label{End: count + 1}, key)
	}
	return outline
}
