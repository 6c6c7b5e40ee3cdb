#include "io_list/list_heading.h"

#include "base/literals.h"
#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

struct HeadingPattern
{
    ListField field;
    QRegularExpression words;
};

HeadingPattern headed(ListField field, QStringView words)
{
    return {field, QRegularExpression(QRegularExpression::anchoredPattern(words))};
}

/// The surer ones come first.
const QList<HeadingPattern> &headingPatterns()
{
    static const QList<HeadingPattern> patterns{
        headed(ListField::Tag, u"(instrument)?tag(name|no|number|id)?|(仪表)?位号|标签|测点编号"),
        headed(ListField::Description, u"(service|signal|tag)?desc(ription)?|service|(信号|测点|"
                                       u"功能)?(描述|说明)|用途|测点名称"),
        headed(ListField::Module, u"(io)?module(name|no|id)?|模块(名称?|编号|号)?"),
        headed(ListField::Model, u"(module)?model|(module|card)type|(模块|卡件)?型号"),
        headed(ListField::Port,
               u"(serial|com)?port|host|portorhost|ip(address)?|串口(或主机)?|端口|主机|ip地址"),
        headed(ListField::Address, u"(module|slave|modbus|station)?addr(ess)?|(slave|unit)id|"
                                   u"station|(模块|从站)?地址|站号"),
        headed(ListField::Type, u"io(type)?|(io|通道|点)类型"),
        headed(ListField::Channel, u"ch(no)?|chan|channel(no|number)?|point|通道(号|编号|位号)?"),
        headed(ListField::Signal, u"signal(type|range|level)?|信号(类型|制式|范围|量程)?"),
        headed(ListField::Scale, u"(process)?scale|(process|eng|engineering|eu)range|(工程|工艺|"
                                 u"过程)量程|工程量范围|工程量换算"),
        headed(ListField::Range, u"range|量程|(测量|数据)范围"),
        headed(ListField::Low, u"(range|scale|eu|eng)?(low?|min)|lrv|(量程|工程量)?[下低]限"),
        headed(ListField::High, u"(range|scale|eu|eng)?(hi(gh)?|max)|urv|(量程|工程量)?[上高]限"),
        headed(ListField::Unit, u"(process|eng|engineering|eu)?units?|eu|uom|(工程量?)?单位"),
        headed(ListField::Fail, u"fail(ure|safe)?(pos|position|value|state|action)?|safe(value|"
                                u"state)|(故障|失效|安全)(位置?|值|状态)"),
        headed(ListField::Timeout, u"(comm|watchdog)?timeout|watchdog|(通信|看门狗)?超时(时间)?"),
        headed(ListField::Terminal, u"terminals?(no)?|(接线)?端子号?"),
        headed(ListField::Feedback, u"(position)?feedback(tag|input)?|(阀位)?反馈(位号|信号|点)?"),
        headed(ListField::Details, u"damstudio(details|详情)"),
        headed(ListField::Tag, u"(variable|symbol)(name)?|变量名称?|点名"),
        headed(ListField::Description, u"comment|function|名称|注释"),
        headed(ListField::Module, u"slot(no)?|card|槽位号?|槽号|卡件"),
        headed(ListField::Type, u"type|类型")};
    return patterns;
}

} // namespace

Text titleOf(ListField field)
{
    const std::array titles{Text::tr("Tag"),
                            Text::tr("Description"),
                            Text::tr("Module"),
                            Text::tr("Model"),
                            Text::tr("Port or host"),
                            Text::tr("Address"),
                            Text::tr("I/O type"),
                            Text::tr("Channel"),
                            Text::tr("Signal type"),
                            Text::tr("Process scale"),
                            Text::tr("Range"),
                            Text::tr("Range low"),
                            Text::tr("Range high"),
                            Text::tr("Unit"),
                            Text::tr("Failure value"),
                            Text::tr("Timeout"),
                            Text::tr("Terminal"),
                            Text::tr("Feedback"),
                            Text::tr("DAM Studio details")};
    return titles.at(size_t(field));
}

ListColumns guessListColumns(const QStringList &headings)
{
    static const QRegularExpression filler(uR"([(\[][^)\]]*[)\]]|[\s._/#:-])"_s);
    QStringList plain;
    for (const QString &heading : headings)
        plain.append(plainInput(heading).toLower().remove(filler));
    ListColumns columns;
    for (const auto &[field, words] : headingPatterns()) {
        if (const qsizetype column = plain.indexOf(words); column >= 0 && !columns.contains(field))
            columns.insert(field, column);
    }
    return columns;
}

} // namespace dam
