package kit

import (
	"cmp"
	"slices"

	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/shop"
)

// SettingList offers the options of a setting.
type SettingList struct {
	*Chooser
	// Reword, if set, may give an option other words. It returns nothing to leave them.
	Reword func(text string, of *shop.Shop) string

	setting setting.Setting
	texts   []string
}

// NewSettingList reports the text of the option that the planner chooses.
func NewSettingList(s setting.Setting, chosen func(text string)) *SettingList {
	l := &SettingList{setting: s}
	l.Chooser = NewChooser(nil, func(index int) { chosen(l.texts[index]) })
	return l
}

// Follow shows the setting's value, also one that the options lack, and reports nothing.
func (l *SettingList) Follow(of *shop.Shop, settings solver.Settings) {
	chosen := l.setting.Text(settings)
	l.texts, l.Options = nil, nil
	for _, option := range l.setting.Options {
		if option.Needs == nil || option.Needs(of) || option.Text == chosen {
			l.texts, l.Options = append(l.texts, option.Text), append(l.Options, l.words(option, of))
		}
	}
	if at := slices.Index(l.texts, chosen); at >= 0 {
		l.Set(at)
		return
	}
	l.Selected, l.PlaceHolder = "", l.setting.Word(l.setting.Other, settings)
	l.Refresh()
}

func (l *SettingList) words(option setting.Option, of *shop.Shop) string {
	if l.Reword == nil {
		return option.Words.String()
	}
	return cmp.Or(l.Reword(option.Text, of), option.Words.String())
}
