using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Shafts;
using BearingAdvisor.Web.Forms;

namespace BearingAdvisor.Tests.Web;

public class FormPlanTests
{
    private static readonly Key Gears = Key.OfCase.Single(key => key.Name == "gears");

    [Fact]
    public void EveryMachineHasItsKeysAndTheFormShowsThemAtOnce()
    {
        var machines = Enum.GetValues<Machine>().Select(machine => Wording.Name(machine));
        Assert.Equal(machines.Order(), MachineKeys.ByMachine.Keys.Order());
        foreach (var (machine, needs) in MachineKeys.ByMachine)
        {
            var plan = Filled("advise", $"machine={machine}").Plan;
            Assert.Equal("machine", Assert.Single(plan.Opening).Stem);
            Assert.Empty(needs.Keys.Except(plan.First.Concat(plan.OfMachine).Select(key => key.Stem)));
        }
    }

    [Fact]
    public void SituationsNameOnlyKeysThatExist()
    {
        var ofParts =
            from part in Key.OfCase.Where(key => FormLayout.IsPart(key) && key.About!.InForms)
            from key in FormLayout.PartKeys(part)
            select $"{part.Name}.{key.Stem}";
        var named = Situation.All.SelectMany(row => row.First.Concat(row.OnlyHere).Concat(row.NotHere));
        Assert.Empty(named.Except(Key.OfCase.Select(key => key.Stem)).Except(ofParts));
    }

    [Fact]
    public void EveryFormShowsEachFilledKeyOnce()
    {
        foreach (var kind in AnswerKinds.All)
        {
            foreach (var key in FormLayout.Keys(kind))
            {
                var form = CaseForm.Empty(kind);
                form[FirstControlOf(key, form)] = "1";
                Assert.Single(Shown(form), key.Stem);
            }
        }
    }

    [Theory]
    [InlineData("advise", "", "radial_load role preload", "liner_name oil a span drive duty load_direction")]
    [InlineData("advise", "machine=fan", "drive rotor_mass ambient_temperature", "radial_load role oil")]
    [InlineData("advise", "machine=fan radial_load=3", "radial_load axial_load", "drive span")]
    [InlineData("advise", "machine=fan loading=one-seat loading.proposed=drive-and-rotor", "radial_load", "drive")]
    [InlineData("advise", "machine=fan loading=one-seat loading.proposed=one-seat", "drive", "radial_load")]
    [InlineData("advise", "machine=fan span=500", "drive", "radial_load")]
    [InlineData("check", "machine=wind-turbine designation=6208", "duty", "radial_load")]
    [InlineData("advise", "family=plain", "liner_name oil", "type preload housing a")]
    [InlineData("advise", "family=plain lubrication=grease", "wear_factor", "oil fit")]
    [InlineData("advise", "type=spherical-plain", "load_direction regrease_interval", "lubricant preload")]
    [InlineData("check", "machine=motor-spindle", "a b preload", "designation radial_load")]
    [InlineData("check", "loading=duty-cycle", "duty designation", "speed radial_load a")]
    [InlineData("plain", "", "length liner_name", "tip_radius recess_diameter cone_angle")]
    [InlineData("plain", "design=pivot", "tip_radius cup", "length radial_load oil film")]
    [InlineData("shaft", "", "arrangement lubricant", "lubrication oil")]
    [InlineData("shaft", "supports[1].family=plain", "lubricant lubrication oil", "a")]
    [InlineData("diagnose", "family=plain", "liner_name diameter", "designation preload")]
    public void AFormShowsOnlyWhatApplies(string kind, string texts, string present, string absent)
    {
        var shown = Shown(Filled(kind, texts));
        Assert.Empty(present.Split(' ').Except(shown));
        Assert.Empty(absent.Split(' ').Intersect(shown));
    }

    [Theory]
    [InlineData("fan", "drive")]
    [InlineData("wheel-hub", "a.radial_load")]
    [InlineData("wind-turbine", "duty")]
    public void MissingLoadsAreAskedForInTheWayThatTheFormTakesThem(string machine, string control) =>
        Assert.Equal(control, Assert.Throws<CaseException>(Filled("advise", $"machine={machine}").Case).Field);

    [Fact]
    public void WhatStandsInAGearsRowIsEnoughForItsType()
    {
        foreach (var type in Enum.GetValues<GearType>())
        {
            var form = Filled("shaft", $"gears[1].type={Wording.Name(type)} gears[1].flow=in");
            var blank = form.Plan.Cells(Gears, "gears[1].").Open.Where(key => key.Stem is not ("type" or "flow"));
            foreach (var key in blank)
            {
                form["gears[1]." + key.Stem] = key.Choices.Count > 0 ? key.Choices[0] : "20";
            }

            var gear = Assert.Single(form.Case().Gears!);
            Assert.Null(Record.Exception(() => GearValidator.Validate(gear, "gears[1]", shaftIsDriven: false)));
        }
    }

    [Fact]
    public void AnInchReaderGivesMassesInPoundsAndAModuleInMillimetres()
    {
        var form = CaseForm.Of("shaft", FormLayout.Example("shaft", "reducer-output-shaft"), UnitSystem.Inch);

        Assert.Equal(("26.4555", "lb"), (form["disks[1].mass"], form["disks[1].mass.unit"]));
        Assert.Equal("2", form["gears[1].module"]);
    }

    [Fact]
    public void AnExampleComesBackUnchangedInEitherSystemOfUnits()
    {
        var examples =
            from kind in AnswerKinds.All
            from example in FormLayout.ExamplesOf(kind)
            from system in Enum.GetValues<UnitSystem>()
            select (kind, FormLayout.Example(kind, example.Name), system);
        foreach (var (kind, seat, system) in examples)
        {
            Assert.Equal(AnswerJson.Write(seat), AnswerJson.Write(CaseForm.Of(kind, seat, system).Case()));
        }
    }

    [Fact]
    public void AnEditedFigureOrUnitCountsAsItIsShown()
    {
        var seat = BearingCase.Parse("{bore: 40, radial_load: 3000, operating_temperature: 100}");
        var form = CaseForm.Of("advise", seat, UnitSystem.Inch);
        Assert.Equal(["1.5748", "674.427", "212"], [form["bore"], form["radial_load"], form["operating_temperature"]]);

        form["bore"] = "2";
        form["radial_load.unit"] = "N";
        Assert.Equal(seat with { BoreMm = 50.8, RadialLoadN = 674.427 }, form.Case());
    }

    private static string FirstControlOf(Key key, CaseForm form)
    {
        if (!FormLayout.IsPart(key))
        {
            return key.Stem;
        }

        form.SetRows(key, 1);
        var part = CaseForm.IsList(key) ? CaseForm.RowName(key, 1) : key.Name;
        return $"{part}.{FormLayout.PartKeys(key)[0].Stem}";
    }

    private static CaseForm Filled(string kind, string texts)
    {
        var form = CaseForm.Empty(kind);
        foreach (var text in texts.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var nameAndValue = text.Split('=');
            form[nameAndValue[0]] = nameAndValue[1];
        }

        return form;
    }

    private static List<string> Shown(CaseForm form)
    {
        var plan = form.Plan;
        var folded = plan.Folded.SelectMany(fold => fold);
        List<Key> keys = [.. plan.Opening, .. plan.First, .. plan.OfMachine, .. plan.ShaftLists, .. folded];
        return keys.ConvertAll(key => key.Stem);
    }
}
