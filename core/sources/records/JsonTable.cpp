// Qt's JSON sorts an object's keys, and a record's fields must keep their order.

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/sources/records/Table.h"

#include <QSet>

#include <nlohmann/json.hpp>

namespace recto {
namespace {

using OrderedJson = nlohmann::ordered_json;

QString textOfValue(const OrderedJson &value)
{
    if (value.is_object() && value.contains("identifier"))
        return textOfValue(value["identifier"]);
    if (value.is_number_float())
        return QString::number(value.get<double>(), 'g', 15);
    return value.is_null() ? QString()
                           : QString::fromStdString(value.is_string() ? value.get<std::string>()
                                                                      : value.dump());
}

Cell cellOf(const OrderedJson &value)
{
    Cell cell;
    for (const OrderedJson &each : value.is_array() ? value : OrderedJson::array({value}))
        cell.append(textOfValue(each).trimmed().normalized(QString::NormalizationForm_C));
    return cell;
}

OrderedJson parsed(const QString &text, const QString &name)
{
    std::vector<QSet<QString>> keys;
    const auto watch = [&](int depth, OrderedJson::parse_event_t event, OrderedJson &value) {
        if (depth > 100)
            throw Error(Tr::tr("%1 is nested too deeply.").arg(name));
        if (event == OrderedJson::parse_event_t::object_start)
            keys.emplace_back();
        else if (event == OrderedJson::parse_event_t::object_end)
            keys.pop_back();
        else if (event == OrderedJson::parse_event_t::key &&
                 keys.back().contains(textOfValue(value)))
            throw Error(Tr::tr("An object in %1 has “%2” twice.").arg(name, textOfValue(value)));
        else if (event == OrderedJson::parse_event_t::key)
            keys.back().insert(textOfValue(value));
        return true;
    };
    try {
        return OrderedJson::parse(text.toStdString(), watch, true, true);
    } catch (const OrderedJson::exception &error) {
        throw Error(Tr::tr("%1 is not valid JSON: %2")
                        .arg(name, QString::fromUtf8(error.what()).section("] ", 1)));
    }
}

} // namespace

Table tableFromJson(const QString &text, const QString &name)
{
    const OrderedJson document = parsed(text, name);
    const OrderedJson &result = document.contains("result") ? document["result"] : document;
    const OrderedJson &records = result.contains("records") ? result["records"] : result;
    if (!records.is_array() ||
        !std::all_of(records.begin(), records.end(), std::mem_fn(&OrderedJson::is_object)))
        throw Error(
            Tr::tr("%1 is not a table. It must be a list of objects, or have one under “records”.")
                .arg(name));

    Table table;
    for (const OrderedJson &field :
         result.contains("fields") ? result["fields"] : OrderedJson::array()) {
        if (field.contains("id"))
            table.columns.append(textOfValue(field["id"]));
    }
    for (const OrderedJson &record : records) {
        Table::Row row{int(table.rows.size()) + 1};
        for (const auto &field : record.items()) {
            const QString column = QString::fromStdString(field.key()).simplified();
            if (!table.columns.contains(column))
                table.columns.append(column);
            row.cells.resize(table.columns.size());
            row.cells[table.columns.indexOf(column)] = cellOf(field.value());
        }
        table.rows.append(row);
    }
    return table;
}

} // namespace recto
