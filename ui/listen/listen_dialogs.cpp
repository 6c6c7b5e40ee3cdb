#include "ui/listen/listen_dialogs.h"

#include "ui/listen/listen_panel.h"
#include "ui/shared/connection_form.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/module_warnings.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"

#include <QScrollArea>

namespace dam::ui {

namespace {

constexpr std::array audibleProtocols{Protocol::Rtu, Protocol::Ascii, Protocol::Link1,
                                      Protocol::Link4};

class ListenForm
{
public:
    ListenForm(const LinePool &lines, const Endpoint &suggestion)
        : m_port(makePortBox(lines))
    {
        const Text find = Text::tr("Find it");
        QList<Text> protocols{find};
        for (const Protocol protocol : audibleProtocols)
            protocols.append(titleOf(protocol));
        QList<Text> parities{find};
        for (const auto &entry : parityNames)
            parities.append(titleOf(entry.first));
        m_protocol = makeComboBox(protocols);
        m_parity = makeComboBox(parities);

        addField(form, Text::tr("Connection"), m_kind);
        addField(form, Text::tr("Port"), m_port);
        addField(form, Text::tr("Host"), m_host);
        addField(form, Text::tr("Baud rate"), m_baud);
        addField(form, Text::tr("Parity"), m_parity);
        addField(form, Text::tr("Protocol"), m_protocol);
        addField(form, Text::plain(u"RTS"_s), m_rts);
        if (!suggestion.isSerial()) {
            m_kind->setCurrentIndex(1);
            m_host->setText(suggestion.toString());
        } else if (!suggestion.name().isEmpty()) {
            m_port->setCurrentText(suggestion.name());
        }
        QObject::connect(m_kind, &QComboBox::activated, form, [this] { showRows(); });
        showRows();
    }

    Result<Endpoint> endpoint() const
    {
        if (isSerial())
            return Endpoint::serial(m_port->currentText());
        return Endpoint::parseHost(m_host->text());
    }

    Result<LineHints> hints() const
    {
        LineHints hints;
        if (m_protocol->currentIndex() > 0)
            hints.protocol = audibleProtocols.at(size_t(m_protocol->currentIndex() - 1));
        if (isSerial() && m_parity->currentIndex() > 0)
            hints.parity = parityNames.at(size_t(m_parity->currentIndex() - 1)).first;
        if (isSerial() && m_rts->currentIndex() > 0)
            hints.options.rts = Rts::High;
        if (!isSerial() || m_baud->text().trimmed().isEmpty())
            return hints;
        const auto baud = parseBaudRate(m_baud->text());
        if (!baud)
            return baud.error();
        hints.baud = *baud;
        return hints;
    }

    QFormLayout *const form = makeForm();

private:
    bool isSerial() const { return m_kind->currentIndex() == 0; }

    void showRows()
    {
        for (QWidget *field : QList<QWidget *>{m_port, m_baud, m_parity, m_rts})
            form->setRowVisible(field, isSerial());
        form->setRowVisible(m_host, !isSerial());
    }

    QComboBox *m_kind =
        makeComboBox({Text::tr("Serial port"), Text::tr("A transparent serial device server")});
    QComboBox *m_port;
    QLineEdit *m_host = makeLineEdit({}, Text::plain(u"HOST:PORT"_s));
    QLineEdit *m_baud = makeLineEdit({}, Text::tr("Find it"));
    QComboBox *m_rts = makeComboBox({Text::tr("Low, so that the adapter only receives"),
                                     Text::tr("High, for an adapter that draws power from it")});
    QComboBox *m_parity = nullptr;
    QComboBox *m_protocol = nullptr;
};

using RangeBoxes = QList<std::pair<const Channel *, QComboBox *>>;

QWidget *makeRangeFields(const ModuleEntry &entry, RangeBoxes &boxes)
{
    QFormLayout *form = makeForm();
    boxes.clear();
    const Model *model = entry.target.model;
    for (qsizetype i = 0; model && i < model->channels.size(); ++i) {
        const Channel &channel = model->channels[i];
        if (!channel.isRangeStated && !model->point(channel, Role::Range))
            continue;
        QList<Text> titles{Text::tr("Not known")};
        for (const Range &range : channel.ranges)
            titles.append(range.title());
        QComboBox *box = makeComboBox(titles);
        if (const Range *saved = entry.savedRangeOf(channel))
            box->setCurrentIndex(1 + int(saved - channel.ranges.constData()));
        addField(form, titleOf(channel, entry.labels), box);
        boxes.append({&channel, box});
    }
    if (boxes.size() > 1) {
        form->insertRow(1, makeLabel(), makeButton(Text::tr("The same for all"), [all = boxes] {
                            for (const auto &field : all)
                                field.second->setCurrentText(all.first().second->currentText());
                        }));
    }
    return widgetWithoutMargins(form);
}

} // namespace

FileKind trafficFiles()
{
    return {Text::tr("Saved traffic"), u"damtraffic"_s};
}

void askToListen(QWidget *parent, Session &session, const Endpoint &suggestion)
{
    const auto fields = std::make_shared<ListenForm>(session.workspace.lines, suggestion);
    const Text hint =
        Text::tr("Nothing is sent. The modules that the master talks to are added to the plant.");
    const auto check = [fields]() -> Result<> {
        const auto endpoint = fields->endpoint();
        if (!endpoint)
            return endpoint.error();
        if (const auto hints = fields->hints(); !hints)
            return hints.error();
        return Station().check(*endpoint);
    };
    askInForm(parent, Text::tr("Listen to a line"), column({fields->form, makeHint(hint)}), check,
              [parent, &session, fields] {
                  listenTo(parent, session, *fields->endpoint(), *fields->hints());
              });
}

void listenTo(QWidget *parent, Session &session, const Endpoint &endpoint, const LineHints &hints)
{
    confirmLeaving(parent, session.plant.modulesOn(endpoint), Text::tr("Listen"),
                   [parent, &session, endpoint, hints] {
                       if (succeeded(parent, session.listening.start(endpoint, hints)))
                           ListenPanel::showFor(session, endpoint);
                   });
}

void askModelAndRanges(const PromptContext &context, const Catalogue &catalogue,
                       const ModuleEntry &entry,
                       const std::function<void(const ModuleEntry &)> &then)
{
    const auto named = std::make_shared<ModuleEntry>(entry);
    const auto boxes = std::make_shared<RangeBoxes>();
    QComboBox *models = makeModelBox(catalogue, Text::tr("Not known"), entry.target.model);
    auto *ranges = qobject_cast<QScrollArea *>(scrolling(makeRangeFields(entry, *boxes)));
    ranges->setMinimumHeight(200);
    QObject::connect(models, &QComboBox::activated, ranges, [=, &catalogue] {
        const Model *model = modelIn(models, catalogue);
        *named = model == entry.target.model ? entry : ModuleEntry{entry.name, entry.target};
        named->target.model = model;
        ranges->setWidget(makeRangeFields(*named, *boxes));
    });
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Model"), models);
    // Where the module can be asked, its model is not the user's to name.
    const bool isOverheard =
        !entry.target.model || entry.target.station.line.listens
        || !std::ranges::any_of(entry.target.model->channels, &Channel::isRangeStated);
    models->setEnabled(isOverheard);
    const Text hint = Text::sentences(
        {Text::tr("Name only what you know: a wrong range shows wrong values."),
         isOverheard ? Text::tr("What is overheard later takes its place.") : Text()});

    const auto takeRanges = [named, boxes] {
        for (const auto &[channel, box] : std::as_const(*boxes)) {
            const int index = box->currentIndex() - 1;
            named->setSavedRange(*channel, index < 0 ? nullptr : &channel->ranges[index]);
        }
        return Result<ModuleEntry>(*named);
    };
    askForValue<ModuleEntry>(context, Text::tr("Model and ranges"),
                             column({form, ranges, makeHint(hint)}), takeRanges, then);
}

void nameModelAndRanges(QWidget *parent, Session &session, PlantModule &module)
{
    askModelAndRanges(contextFor(parent, {&module}), session.workspace.catalogue, module.entry(),
                      [parent, &module](const ModuleEntry &named) {
                          succeeded(parent, module.describeAs(named));
                      });
}

} // namespace dam::ui
