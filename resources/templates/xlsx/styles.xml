<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# Each style has a font of its own. Excel reserves the number formats below 164, and the first two fills. #}
{% set formats = styles | map(attribute="number") | select | unique(case_sensitive=true) | list %}
<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
{% if formats %}
<numFmts count="{{ formats | length }}">
{% for code in formats %}
<numFmt numFmtId="{{ 164 + loop.index0 }}" formatCode="{{ code }}"/>
{% endfor %}
</numFmts>
{% endif %}
<fonts count="{{ styles | length }}">
{% for style in styles %}
<font>{% if style.bold %}<b/>{% endif %}{% if style.italic %}<i/>{% endif %}{% if style.underline %}<u/>{% endif %}<sz val="{{ style.size }}"/><color rgb="FF{{ style.colour }}"/><name val="Arial"/></font>
{% endfor %}
</fonts>
{% set fills = styles | map(attribute="fill") | select | unique | list %}
<fills count="{{ 2 + fills | length }}">
<fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill>
{% for colour in fills %}
<fill><patternFill patternType="solid"><fgColor rgb="FF{{ colour }}"/></patternFill></fill>
{% endfor %}
</fills>
<borders count="2">
<border><left/><right/><top/><bottom/><diagonal/></border>
<border><left/><right/><top/><bottom style="thin"><color rgb="FFD9D9D9"/></bottom><diagonal/></border>
</borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="{{ styles | length }}">
{% for style in styles %}
<xf numFmtId="{{ 164 + formats.index(style.number) if style.number else 0 }}" fontId="{{ loop.index0 }}" fillId="{{ 2 + fills.index(style.fill) if style.fill else 0 }}" borderId="{{ style.ruled | int }}" xfId="0" quotePrefix="{{ style.quoted | int }}" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment horizontal="{{ style.align }}" indent="{{ style.indent }}" vertical="top" wrapText="{{ style.wrap | int }}"/></xf>
{% endfor %}
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>
