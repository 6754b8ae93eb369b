<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# The sheet up to its rows. sheet_end.xml follows them. #}
<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView showGridLines="0" tabSelected="{{ is_first | int }}" workbookViewId="0">
{% if sheet.header %}
<pane {% if sheet.frozen_columns %}xSplit="{{ sheet.frozen_columns }}" {% endif %}ySplit="{{ sheet.header }}" topLeftCell="{{ letters[sheet.frozen_columns] }}{{ sheet.header + 1 }}" activePane="{{ 'bottomRight' if sheet.frozen_columns else 'bottomLeft' }}" state="frozen"/>
{% endif %}
</sheetView></sheetViews>
<sheetFormatPr defaultRowHeight="15" customHeight="1"/>
<cols>
{% for width in sheet.widths %}
<col min="{{ loop.index }}" max="{{ loop.index }}" width="{{ width }}" customWidth="1"/>
{% endfor %}
</cols>
<sheetData>
