package main

import (
	"context"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/samples"
	"cellwright/io/workbook"
)

func sample(ctx context.Context, arguments []string, c console) error {
	in := &invocation{console: c, flags: c.newFlags("cellwright-cli sample paper|machine-shop|template FILE.xlsx")}
	in.out.registerIgnoreLock(in.flags)
	operands, err := parse(in.flags, arguments, 2)
	if err != nil {
		return err
	}
	name, path := operands[0], operands[1]
	in.out.paths = []string{path}
	if err := in.out.check(); err != nil {
		return err
	}
	if name == "template" {
		draft, err := workbook.PrepareTemplate(path)
		if err != nil {
			return err
		}
		return in.out.write(path, draft, c)
	}
	found, ok := samples.Find(name)
	if !ok {
		return wrongCall{phrase.Errorf("There is no sample %q. Choose paper, machine-shop or template.", name)}
	}
	in.Plan = workbook.Document{Source: found.Title, Shop: found.Shop, Settings: found.Settings, Floor: found.Floor}
	return in.save(ctx)
}
