#include "ui/shell/welcome_page.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/theme.h"

#include <QDir>
#include <QGridLayout>

namespace dam::ui {

WelcomePage::WelcomePage(Session &session)
    : m_session(session)
    , m_recent(column({}))
{
    auto *choices = new QGridLayout;
    const auto offer = [choices](const Text &text, const QString &icon,
                                 const std::function<void()> &onClick) {
        QPushButton *button = makeButton(text, onClick);
        button->setIcon(iconNamed(icon, Tone::Notice));
        button->setIconSize({24, 24});
        button->setMinimumSize(220, 56);
        choices->addWidget(button, choices->count() / 2, choices->count() % 2);
    };
    offer(Text::tr("Search for modules"), u"search"_s, [this] { emit searchWanted(); });
    offer(Text::tr("Start from an I/O list"), u"plant"_s, [this] { emit listWanted(); });
    offer(Text::tr("Open a plant"), u"open"_s, [this] { emit openWanted({}); });
    offer(Text::tr("Try the demo"), u"play"_s, [this] { emit demoWanted(); });

    QLabel *title = makeHeading(Text::plain(u"DAM Studio"_s), TypeScale::Display);
    QLabel *purpose =
        makeHint(Text::tr("Finds, configures, watches and checks DAM remote I/O modules."));
    QLabel *promise = makeHint(Text::tr("Nothing is sent until you name a port or a host, and "
                                        "nothing is written until you change a value."));
    for (QLabel *label : {title, purpose, promise})
        label->setAlignment(Qt::AlignCenter);
    QVBoxLayout *content = column({FreeSpace, title, purpose, row({FreeSpace, choices, FreeSpace}),
                                   promise, row({FreeSpace, m_recent, FreeSpace}), FreeSpace});
    content->setSpacing(Spacing::wide);
    m_recent->setSpacing(0);
    setLayout(content);
    bindTo(this, [this] { listRecent(); });
}

void WelcomePage::listRecent()
{
    constexpr int mostOfEach = 3;
    while (QLayoutItem *item = m_recent->takeAt(0)) {
        item->widget()->deleteLater();
        delete item;
    }
    const auto offer = [this](const QString &text, const QString &icon,
                              const std::function<void()> &onClick) {
        QPushButton *button = makeButton(Text::plain(withAmpersands(text)), onClick);
        button->setIcon(iconNamed(icon));
        button->setFlat(true);
        m_recent->addWidget(button, 0, Qt::AlignLeft);
    };
    for (const QString &path : m_session.preferences.recentFiles().mid(0, mostOfEach))
        offer(QDir::toNativeSeparators(path), u"open"_s, [this, path] { emit openWanted(path); });
    for (const ModuleEntry &entry :
         m_session.preferences.recentConnections(m_session.workspace.catalogue)
             .mid(0, mostOfEach)) {
        offer(describeConnection(entry.target).toString(), u"add"_s, [this, entry] {
            PlantModule *module = nullptr;
            succeeded(this, storeIn(module, m_session.connectTo(entry)));
        });
    }
}

Text describeConnection(const Target &target)
{
    return Text::list({Text::plain(target.model ? target.model->name : QString()),
                       target.station.describe(target.endpoint)});
}

} // namespace dam::ui
