#include "control/raw_access.h"
#include "link/diagnosis.h"
#include "ui/module/channel_cards.h"
#include "ui/module/joint_editor.h"
#include "ui/module/module_tabs.h"
#include "ui/shared/log_views.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/card_grid.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"

#include <QDesktopServices>
#include <QDialog>
#include <QGridLayout>
#include <QPlainTextEdit>
#include <QUrl>

namespace dam::ui {

namespace {

void showEeprom(QWidget *parent, PlantModule &module, const QByteArray &bytes)
{
    auto *dialog = new QDialog(parent->window());
    setTitle(dialog, Text::tr("EEPROM of %1").arg(module.title()));
    auto *view = new QPlainTextEdit(hexDump(bytes, module.model()->eeprom));
    view->setReadOnly(true);
    view->setFont(fixedFont());
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    nameForReaders(view, Text::plain(u"EEPROM"_s));
    const auto saveText = [view] {
        saveAs(view, textFiles(), u"eeprom"_s, [view] { return view->toPlainText().toUtf8(); });
    };
    const auto saveBinary = [view, bytes] {
        saveAs(view, {Text::tr("Binary file"), u"bin"_s}, u"eeprom"_s, [bytes] { return bytes; });
    };
    dialog->setLayout(
        column({view, row({makeButton(Text::tr("Save as text…"), saveText),
                           makeButton(Text::tr("Save as binary…"), saveBinary), FreeSpace,
                           makeButton(Text::tr("Close"), [dialog] { dialog->accept(); })})}));
    resizeWithinScreen(dialog, {760, 520});
    openPrompt(parent, dialog);
}

void readAndShowEeprom(QWidget *parent, PlantModule &module)
{
    const Eeprom &layout = module.model()->eeprom;
    const double size = double(layout.files) * layout.bytesPerFile;
    const auto start = [&](const Progress &progress, const auto &done) {
        const auto read = [progress, size](ModuleClient &client) {
            return readEeprom(client,
                              [&](qsizetype count) { progress.report(double(count) / size, {}); });
        };
        module.startFetching<QByteArray>(read, progress.stop, done);
    };
    runWithProgress<Result<QByteArray>>(contextFor(parent, {&module}),
                                        Text::tr("Reading the EEPROM"), start,
                                        [parent, &module](const Result<QByteArray> &bytes) {
                                            if (succeeded(parent, statusOf(bytes)))
                                                showEeprom(parent, module, *bytes);
                                        });
}

QWidget *makeNetworkCard(PlantModule &module)
{
    const Model &model = *module.model();
    const PointList points = model.pointsWhere([](const Point &point) {
        return point.type == Point::Network && point.role != Role::Other;
    });
    const Text hint = Text::tr("They apply at the next power-up. To get the factory settings back, "
                               "short INIT* to GND and power up.");
    auto *editor = new JointEditor(module, points, hint);
    QPushButton *page = makeButton(Text::tr("Open web page"), [&module] {
        QUrl url(u"http://"_s);
        url.setHost(module.line().endpoint().name());
        QDesktopServices::openUrl(url);
    });
    if (module.isSimulated()) {
        page->setEnabled(false);
        onLanguage(page, [page] {
            page->setToolTip(Text::tr("A simulated module has no web page.").toString());
        });
    }
    QHBoxLayout *tools = row({page, FreeSpace});
    if (model.eeprom.files > 0) {
        QPushButton *eeprom = makeButton(Text::tr("Show EEPROM…"),
                                         [page, &module] { readAndShowEeprom(page, module); });
        bindToModule(eeprom, module, [eeprom, &module] {
            eeprom->setEnabled(!module.isBusy() && !module.isListening());
        });
        tools->insertWidget(1, eeprom);
    }
    return makeCard(Text::tr("Network settings"), column({editor, tools}));
}

QStringList figuresOf(const Counters &counters)
{
    QStringList figures{counters.answers > 0 ? u"%1 ms"_s.arg(toMilliseconds(counters.responseTime))
                                             : u"—"_s};
    for (const qint64 count : {counters.requests, counters.timeouts, counters.badChecksums,
                               counters.strayBytes, counters.lateReplies})
        figures.append(QString::number(count));
    return figures;
}

QWidget *makeHealthCard(PlantModule &module)
{
    const QList<Text> names{Text::tr("Response time"), Text::tr("Requests"),
                            Text::tr("Timeouts"),      Text::tr("Bad checksums"),
                            Text::tr("Stray bytes"),   Text::tr("Late replies")};
    auto *grid = new QGridLayout;
    grid->addWidget(makeLabel(Text::tr("This module")), 0, 1, Qt::AlignRight);
    grid->addWidget(makeLabel(Text::tr("Whole line")), 0, 2, Qt::AlignRight);
    QList<QLabel *> cells;
    for (int i = 0; i < names.size(); ++i) {
        grid->addWidget(makeLabel(names[i]), i + 1, 0);
        for (const int side : {1, 2})
            grid->addWidget(cells.emplace_back(makeLabel()), i + 1, side, Qt::AlignRight);
    }
    QLabel *diagnosis = makeParagraph();
    diagnosis->setObjectName(u"diagnosis"_s);
    QFrame *card = makeCard(Text::tr("Diagnosis"),
                            column({grid, diagnosis,
                                    row({makeButton(Text::tr("Reset counts"),
                                                    [&module] { module.line().health().reset(); }),
                                         FreeSpace})}));
    bindTo(card, [=, &module] {
        const LineHealth line = module.line().health().reading();
        const Counters own = line.byStation.value(module.snapshot().target.station.key());
        const std::array figures{figuresOf(own), figuresOf(line.total)};
        for (qsizetype i = 0; i < cells.size(); ++i)
            cells[i]->setText(figures.at(size_t(i % 2))[i / 2]);
        const QList<Text> findings = diagnose(line, own);
        diagnosis->setText(
            (findings.isEmpty() ? Text::tr("No trouble has been seen.") : Text::sentences(findings))
                .toString());
        tint(diagnosis, findings.isEmpty() ? Tone::Good : Tone::Warning);
    })->every(500ms);
    return card;
}

QList<QWidget *> makeSettingCards(PlantModule &module)
{
    const Model &model = *module.model();
    QList<QWidget *> cards;
    if (const PointList link = model.pointsWhere(&Point::isLinkSetting); !link.isEmpty()) {
        const Text hint =
            Text::tr("The program checks that the address is free, then follows the module there.");
        cards.append(
            makeCard(Text::tr("Serial settings"), column({new JointEditor(module, link, hint)})));
    }
    if (model.point(Role::Ip))
        cards.append(makeNetworkCard(module));
    for (const auto &[group, title] : model.groups) {
        if (isNetworkGroup(model, group))
            cards.append(makeGroupCard(module, group, title));
    }
    return cards;
}

} // namespace

QWidget *makeCommunicationTab(PlantModule &module)
{
    QList<QWidget *> cards = module.model() ? makeSettingCards(module) : QList<QWidget *>();
    cards.append(makeHealthCard(module));
    QVBoxLayout *content = column({new CardGrid(320, cards)});
    content->addWidget(makeTrafficCard(module), 1);
    return scrolling(widgetOf(content));
}

} // namespace dam::ui
