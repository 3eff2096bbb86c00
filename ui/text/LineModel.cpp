#include "ui/text/LineModel.h"

#include "ui/common/Icons.h"
#include "ui/common/WrappingDelegate.h"

#include <climits>

namespace recto::ui {
namespace {

WrappingDelegate::Formats doubtfulPartsOf(const TextLine &words)
{
    QTextCharFormat doubtful;
    doubtful.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    doubtful.setUnderlineColor(colourOf(Tone::Warning));
    doubtful.setBackground(QColor(255, 190, 0, 60));
    WrappingDelegate::Formats formats;
    int start = 0;
    for (const Word &word : words) {
        if (word.isDoubtful())
            formats.append({start, int(word.text.size()), doubtful});
        start += int(word.text.size()) + 1;
    }
    return formats;
}

} // namespace

void LineModel::setText(const CorrectedText &text)
{
    if (text.lines().size() != m_text.lines().size()) {
        beginResetModel();
        m_text = text;
        endResetModel();
        return;
    }
    const CorrectedText before = std::exchange(m_text, text);
    for (int row = 0; row < rowCount(); ++row) {
        if (before.lines()[row] != text.lines()[row] ||
            before.isCorrected(row) != text.isCorrected(row))
            Q_EMIT dataChanged(index(row), index(row));
    }
}

int LineModel::rowAt(QPoint point) const
{
    int nearest = -1;
    int least = INT_MAX;
    for (int row = 0; row < rowCount(); ++row) {
        // The bounds of slanted lines overlap, so the nearest word decides.
        for (const Word &word :
             m_text.placeOf(row).contains(point) ? m_text.lines()[row] : TextLine()) {
            const int distance =
                word.box.contains(point) ? 0 : (word.box.center() - point).manhattanLength();
            nearest = distance < least ? row : nearest;
            least = std::min(least, distance);
        }
    }
    return nearest;
}

int LineModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_text.lines().size());
}

QVariant LineModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const TextLine line = m_text.lines().value(index.row());
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return textOfLine(line);
    if (role == WrappingDelegate::FormatsRole)
        return QVariant::fromValue(doubtfulPartsOf(line));
    if (role == WrappingDelegate::HasBarRole)
        return m_text.isCorrected(index.row());
    if (role != Qt::ToolTipRole && role != Qt::AccessibleDescriptionRole)
        return {};
    if (m_text.isCorrected(index.row()))
        return tr("Corrected");
    const int doubtful =
        int(std::count_if(line.begin(), line.end(), std::mem_fn(&Word::isDoubtful)));
    return doubtful > 0 ? tr("%n doubtful word(s)", nullptr, doubtful) : QString();
}

Qt::ItemFlags LineModel::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid());
}

bool LineModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid())
        return false;
    if (value.toString().simplified() != data(index, role).toString())
        Q_EMIT lineTyped(index.row(), value.toString());
    return true;
}

} // namespace recto::ui
