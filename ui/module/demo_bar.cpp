#include "ui/module/demo_bar.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

QWidget *makeDemoBar(sim::DemoPlant &demo, PlantModule &module)
{
    auto *bar = new Banner;
    QWidget *holder = widgetWithoutMargins(row({bar}));
    bar->showMessage(Tone::Notice, Text::tr("Simulated"));
    sim::VirtualModule *simulated = demo.moduleAt(module.entry().target);
    if (!simulated)
        return holder;

    const auto addSwitch = [bar](const Text &text, bool isOn,
                                 const std::function<void(bool)> &set) {
        QCheckBox *box = makeCheckBox(text, isOn);
        QObject::connect(box, &QCheckBox::toggled, box, set);
        bar->addWidget(box);
    };
    for (int i = 0; i < simulated->inputCount(); ++i)
        addSwitch(Text::plain(u"DI%1"_s.arg(i)), simulated->input(i),
                  [simulated, i](bool isHigh) { simulated->setInput(i, isHigh); });
    if (sim::DamE3041B &thermometer = demo.thermometer(); simulated == &thermometer) {
        addSwitch(Text::tr("Overheat"), false,
                  [&thermometer](bool isHot) { thermometer.setTemperature(isHot ? 90 : 62, 4); });
        addSwitch(Text::tr("Break the sensor wire"), thermometer.isWireBroken(),
                  [&thermometer](bool isBroken) { thermometer.setWireBroken(isBroken); });
    }
    addSwitch(Text::tr("Pull the cable"), simulated->isCablePulled(),
              [simulated](bool isPulled) { simulated->setCablePulled(isPulled); });
    bar->addWidget(
        makeButton(Text::tr("Cycle the power"), [simulated] { simulated->cyclePower(); }));
    return holder;
}

} // namespace dam::ui
