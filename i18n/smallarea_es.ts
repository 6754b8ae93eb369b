<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<!-- Machine-translated, and not yet reviewed by a native speaker. -->
<context>
<name>@default</name>
<message>
<source>a chain of models of conditional shares</source>
<translation>una cadena de modelos de proporciones condicionales</translation>
</message>
<message>
<source>{option} needs a model of shares. Leave the link or the family automatic.</source>
<translation>{option} requiere un modelo de proporciones. Deje el enlace o la familia en automático.</translation>
</message>
<message>
<source>{option} needs one outcome field, with a row per respondent. Leave {yes} and {trials} empty.</source>
<translation>{option} requiere un solo campo de variable de interés, con una fila por encuestado. Deje vacíos {yes} y {trials}.</translation>
</message>
<message>
<source>Several categories or ratios are called {names}. Give each a name of its own.</source>
<translation>Varias categorías o razones se llaman {names}. Dé a cada una un nombre propio.</translation>
</message>
<message>
<source>The categories {names} were modelled in turn, each as a share of the cases that are not in an earlier category, so that they add up to 1.</source>
<translation>Las categorías {names} se modelaron una tras otra, cada una como proporción de los casos que no están en una categoría anterior, para que sumen 1.</translation>
</message>
<message>
<source>“{name}” is the share of {parts} among {among}.</source>
<translation>“{name}” es la proporción de {parts} entre {among}.</translation>
</message>
<message>
<source>Only a fit saved directly by a Bayesian estimator can be fitted again.</source>
<translation>Solo se puede volver a ajustar un ajuste guardado directamente por un estimador bayesiano.</translation>
</message>
<message>
<source>The guided tool has validated each step of this fit. Read its report.</source>
<translation>La herramienta guiada validó cada paso de este ajuste. Lea su informe.</translation>
</message>
<message>
<source>{option} needs a long table, with a row per area and category, such as that of {tool}.</source>
<translation>{option} requiere una tabla larga, con una fila por área y categoría, como la de {tool}.</translation>
</message>
<message>
<source>Direct estimates</source>
<translation>Estimaciones directas</translation>
</message>
<message>
<source>the shares of {names} add up to {sums} in {areas}. List each category once, and no sum or ratio.</source>
<translation>las proporciones de {names} suman {sums} en {areas}. Indique cada categoría una vez, sin sumas ni razones.</translation>
</message>
<message>
<source>these areas do not have one row for each of {names}: {areas}. Add or remove rows.</source>
<translation>estas áreas no tienen una fila para cada una de {names}: {areas}. Agregue o quite filas.</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajuste</translation>
</message>
<message>
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Areas with an estimate</source>
<translation>Áreas con estimación</translation>
</message>
<message>
<source>Areas precise enough to publish</source>
<translation>Áreas con precisión suficiente para publicar</translation>
</message>
<message>
<source>Mean estimate</source>
<translation>Estimación media</translation>
</message>
<message>
<source>Mean standard error</source>
<translation>Error estándar medio</translation>
</message>
<message>
<source>Set within which WAIC, DIC and CPO compare</source>
<translation>Conjunto en el que WAIC, DIC y CPO son comparables</translation>
</message>
<message>
<source>WAIC (lower is better)</source>
<translation>WAIC (cuanto menor, mejor)</translation>
</message>
<message>
<source>DIC (lower is better)</source>
<translation>DIC (cuanto menor, mejor)</translation>
</message>
<message>
<source>Log CPO (higher is better)</source>
<translation>Log CPO (cuanto mayor, mejor)</translation>
</message>
<message>
<source>Set within which validation scores compare</source>
<translation>Conjunto en el que los puntajes de validación son comparables</translation>
</message>
<message>
<source>Passed validation</source>
<translation>Superó la validación</translation>
</message>
<message>
<source>Bias</source>
<translation>Sesgo</translation>
</message>
<message>
<source>Typical error (RMSE)</source>
<translation>Error típico (RMSE)</translation>
</message>
<message>
<source>Within the 80% range</source>
<translation>Dentro del rango del 80%</translation>
</message>
<message>
<source>Within the 95% range</source>
<translation>Dentro del rango del 95%</translation>
</message>
<message>
<source>Interval score (lower is better)</source>
<translation>Puntaje de intervalo (cuanto menor, mejor)</translation>
</message>
<message>
<source>Log score (higher is better)</source>
<translation>Puntaje logarítmico (cuanto mayor, mejor)</translation>
</message>
<message>
<source>Choose from 2 to {most} fits to compare, not {count}.</source>
<translation>Elija de 2 a {most} ajustes para comparar, no {count}.</translation>
</message>
<message>
<source>Fit “{name}”: {problem}</source>
<translation>Ajuste “{name}”: {problem}</translation>
</message>
<message>
<source>The fits name different indicators ({names}). Check that they estimate the same thing.</source>
<translation>Los ajustes nombran indicadores distintos ({names}). Compruebe que estimen lo mismo.</translation>
</message>
<message>
<source>The fits have different poverty lines, so they do not estimate the same thing: {lines}.</source>
<translation>Los ajustes tienen líneas de pobreza distintas, por lo que no estiman lo mismo: {lines}.</translation>
</message>
<message>
<source>The fits have no time with data in common. Choose {name}.</source>
<translation>Los ajustes no tienen en común ningún período con datos. Elija {name}.</translation>
</message>
<message>
<source>The fits are compared at {time}.</source>
<translation>Los ajustes se comparan en {time}.</translation>
</message>
<message>
<source>Some of the fits have no time. Check that they are for {time} too.</source>
<translation>Algunos ajustes no tienen período. Compruebe que también sean de {time}.</translation>
</message>
<message>
<source>WAIC, DIC and CPO compare only Bayesian models of the same observations on the same scale, so they are left empty for: {names}. Validation scores can compare any two models.</source>
<translation>WAIC, DIC y CPO solo comparan modelos bayesianos de las mismas observaciones en la misma escala, por lo que quedan vacíos para: {names}. Los puntajes de validación permiten comparar dos modelos cualesquiera.</translation>
</message>
<message>
<source>Compare WAIC, DIC and CPO only between fits that have the same number in “ic_set”.</source>
<translation>Compare WAIC, DIC y CPO solo entre ajustes que tengan el mismo número en “ic_set”.</translation>
</message>
<message>
<source>WAIC and CPO are unstable for these fits, so compare their validation scores: {names}.</source>
<translation>WAIC y CPO son inestables en estos ajustes, así que compare sus puntajes de validación: {names}.</translation>
</message>
<message>
<source>The fits were validated on different areas, scales or numbers of folds. Compare their scores only where they have the same number in “score_set”.</source>
<translation>Los ajustes se validaron con distintas áreas, escalas o números de particiones. Compare sus puntajes solo si tienen el mismo número en “score_set”.</translation>
</message>
<message>
<source>No area has an estimate. Choose another layer, fit or group.</source>
<translation>Ningún área tiene estimación. Elija otra capa, otro ajuste u otro grupo.</translation>
</message>
<message>
<source>“{table}” has no field “estimate”. Choose a result layer, or open a fit of these areas.</source>
<translation>“{table}” no tiene el campo “estimate”. Elija una capa de resultados o abra un ajuste de estas áreas.</translation>
</message>
<message>
<source>“{table}” has several rows for an area. Filter it to one indicator and group.</source>
<translation>“{table}” tiene varias filas para un área. Fíltrela para dejar un solo indicador y un solo grupo.</translation>
</message>
<message>
<source>Without the layer's fit, chances, densities and ranks are approximate.</source>
<translation>Sin el ajuste de la capa, las probabilidades, las densidades y las posiciones son aproximadas.</translation>
</message>
<message>
<source>This plot needs a fit of several times.</source>
<translation>Este gráfico requiere un ajuste de varios períodos.</translation>
</message>
<message>
<source>These estimates have no measure of their error, so this can't be shown.</source>
<translation>Estas estimaciones no tienen medida de error, por lo que esto no se puede mostrar.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”, on which the fit was made. Choose the layer that it was made with, or no layer to see only the plots.</source>
<translation>“{table}” no tiene el campo “{field}”, con el que se hizo el ajuste. Elija la capa con la que se hizo, o ninguna capa para ver solo los gráficos.</translation>
</message>
<message>
<source>direct estimates</source>
<translation>estimaciones directas</translation>
</message>
<message>
<source>Its computation did not converge.</source>
<translation>Su cálculo no convergió.</translation>
</message>
<message>
<source>It failed validation.</source>
<translation>No superó la validación.</translation>
</message>
<message>
<source>It ignores the survey's weights, which matter for this outcome.</source>
<translation>No usa los factores de expansión de la encuesta, que importan para esta variable de interés.</translation>
</message>
<message>
<source>The areas have no polygons or table of neighbours, so the models are not spatial.</source>
<translation>Las áreas no tienen polígonos ni tabla de áreas vecinas, así que los modelos no son espaciales.</translation>
</message>
<message>
<source>These are direct estimates. {reason}</source>
<translation>Estas son estimaciones directas. {reason}</translation>
</message>
<message>
<source>No model suits the sample.</source>
<translation>Ningún modelo conviene para la muestra.</translation>
</message>
<message>
<source>No model suits the sample, so these are direct estimates. Try larger areas.</source>
<translation>Ningún modelo conviene para la muestra, así que estas son estimaciones directas. Pruebe con áreas más grandes.</translation>
</message>
<message>
<source>Direct estimates can't predict the times without data, so those are left out.</source>
<translation>Las estimaciones directas no pueden predecir los períodos sin datos, así que estos se excluyen.</translation>
</message>
<message>
<source>Chosen: {method}.</source>
<translation>Método elegido: {method}.</translation>
</message>
<message>
<source>The model could not be validated. {reason}</source>
<translation>No se pudo validar el modelo. {reason}</translation>
</message>
<message>
<source>It is the only model that suits this sample.</source>
<translation>Es el único modelo que conviene para esta muestra.</translation>
</message>
<message>
<source>The other model was rejected: {fault}</source>
<translation>Se descartó el otro modelo: {fault}</translation>
</message>
<message>
<source>It predicted areas that were left out clearly better than the other model.</source>
<translation>Predijo las áreas excluidas claramente mejor que el otro modelo.</translation>
</message>
<message>
<source>It suits this sample best, and the other model did not predict clearly better.</source>
<translation>Es el que más conviene para esta muestra, y el otro modelo no predijo claramente mejor.</translation>
</message>
<message>
<source>Most of them can be published, and the best model failed validation.</source>
<translation>La mayoría puede publicarse, y el mejor modelo no superó la validación.</translation>
</message>
<message>
<source>Most of them can be published, and the best model's error is estimated at {times:.1f} times theirs.</source>
<translation>La mayoría puede publicarse, y el error del mejor modelo se estima en {times:.1f} veces el de ellas.</translation>
</message>
<message>
<source>chosen</source>
<translation>elegido</translation>
</message>
<message>
<source>tried</source>
<translation>probado</translation>
</message>
<message>
<source>not used</source>
<translation>no utilizado</translation>
</message>
<message>
<source>Decision</source>
<translation>Decisión</translation>
</message>
<message>
<source>Log score</source>
<translation>Puntaje logarítmico</translation>
</message>
<message>
<source>Remarks</source>
<translation>Observaciones</translation>
</message>
<message>
<source>A geostatistical fit holds no cluster locations, so its model can't be rebuilt from a survey and areas. Choose a Fay-Herriot, unit-level or disaggregation fit.</source>
<translation>Un ajuste geoestadístico no contiene la ubicación de los conglomerados, así que su modelo no puede reconstruirse a partir de una encuesta y unas áreas. Elija un ajuste de Fay-Herriot, a nivel de unidad o de desagregación.</translation>
</message>
<message>
<source>suits this sample</source>
<translation>conviene para esta muestra</translation>
</message>
<message>
<source>use with care</source>
<translation>usar con cuidado</translation>
</message>
<message>
<source>does not suit this sample</source>
<translation>no conviene para esta muestra</translation>
</message>
<message>
<source>Fay-Herriot model</source>
<translation>Modelo Fay-Herriot</translation>
</message>
<message>
<source>Unit-level model</source>
<translation>Modelo a nivel de unidad</translation>
</message>
<message>
<source>Over a quarter of the areas lack a sample or a usable variance, so a map depends on the model.</source>
<translation>Más de la cuarta parte de las áreas carece de muestra o de varianza utilizable, así que el mapa depende del modelo.</translation>
</message>
<message>
<source>Towns are over-sampled or under-sampled, so a model of clusters needs an urban term.</source>
<translation>Las zonas urbanas están sobremuestreadas o submuestreadas, así que un modelo de conglomerados necesita un término urbano.</translation>
</message>
<message>
<source>{method}: {fitness}. {reason}</source>
<translation>{method}: {fitness}. {reason}</translation>
</message>
<message>
<source>The survey names its areas, so the cluster points are not used.</source>
<translation>La encuesta ya indica sus áreas, así que no se usan los puntos de los conglomerados.</translation>
</message>
<message>
<source>Choose the survey's field of areas, or else the cluster points and their id.</source>
<translation>Elija el campo de área de la encuesta, o bien los puntos de los conglomerados y su ID.</translation>
</message>
<message>
<source>these clusters occur in several surveys, and would all get the same point: {clusters}. Give each survey's clusters ids of their own. If the same clusters were visited again, name their survey in {round}.</source>
<translation>estos conglomerados aparecen en varias encuestas, y todos recibirían el mismo punto: {clusters}. Dé ID propios a los conglomerados de cada encuesta. Si se volvieron a visitar los mismos conglomerados, indique su encuesta en {round}.</translation>
</message>
<message>
<source>The areas' urban share needs the survey's urban field. Choose it too.</source>
<translation>La proporción urbana de las áreas requiere el campo urbano/rural de la encuesta. Elíjalo también.</translation>
</message>
<message>
<source>The sample is all urban or all rural, so the urban share can't be used.</source>
<translation>La muestra es toda urbana o toda rural, por lo que no se puede usar la proporción urbana.</translation>
</message>
<message>
<source>Of the {count} times, the sample was checked at {time}.</source>
<translation>De los {count} períodos, la muestra se revisó en {time}.</translation>
</message>
<message>
<source>A model needs a sample in {fewest} areas or more, and only {count} have one.</source>
<translation>Un modelo necesita muestra en {fewest} áreas o más, y solo {count} la tienen.</translation>
</message>
<message>
<source>They are precise enough to publish in {count} of {areas} areas.</source>
<translation>Tienen precisión suficiente para publicarse en {count} de {areas} áreas.</translation>
</message>
<message>
<source>Their precision can't be judged while the input may be misread: {reasons}.</source>
<translation>No se puede juzgar su precisión mientras los datos de entrada puedan estar mal leídos: {reasons}.</translation>
</message>
<message>
<source>It uses the weights, and needs measured errors: {count} of {areas} areas have one.</source>
<translation>Usa los factores de expansión y necesita errores medidos: {count} de {areas} áreas lo tienen.</translation>
</message>
<message>
<source>It needs whole counts, and this outcome has fractions.</source>
<translation>Necesita conteos enteros, y esta variable de interés tiene fracciones.</translation>
</message>
<message>
<source>The outcome is the same in every row, so there is nothing to model.</source>
<translation>La variable de interés es igual en todas las filas, así que no hay nada que modelar.</translation>
</message>
<message>
<source>It works with few clusters per area, and its urban term allows for how towns were sampled.</source>
<translation>Funciona con pocos conglomerados por área, y su término urbano toma en cuenta cómo se muestrearon las zonas urbanas.</translation>
</message>
<message>
<source>Towns are over-sampled or under-sampled, which would bias it. To use it, choose the survey's urban field and the areas' urban share.</source>
<translation>Las zonas urbanas están sobremuestreadas o submuestreadas, lo que lo sesgaría. Para usarlo, elija el campo urbano/rural de la encuesta y la proporción urbana de las áreas.</translation>
</message>
<message>
<source>It ignores the weights, and without an urban field nothing shows whether towns are over-sampled.</source>
<translation>Ignora los factores de expansión y, sin un campo urbano/rural, nada indica si hay sobremuestreo urbano.</translation>
</message>
<message>
<source>It works with few clusters per area, and nothing shows that towns are over-sampled.</source>
<translation>Funciona con pocos conglomerados por área, y nada indica que haya sobremuestreo urbano.</translation>
</message>
<message>
<source>The typical sampled area has {clusters:.0f} clusters and {cases:.0f} cases.</source>
<translation>El área típica con muestra tiene {clusters:.0f} conglomerados y {cases:.0f} casos.</translation>
</message>
<message>
<source>The typical sampled area has {cases:.0f} cases.</source>
<translation>El área típica con muestra tiene {cases:.0f} casos.</translation>
</message>
<message>
<source>Of {areas} areas, {no_sample} have no sample and {no_variance} have no usable variance.</source>
<translation>De {areas} áreas, {no_sample} no tienen muestra y {no_variance} no tienen una varianza utilizable.</translation>
</message>
<message>
<source>{count} rows have a weight over {times} times the median. The largest weight is {most:.0f} times the median.</source>
<translation>{count} filas tienen un factor de expansión de más de {times} veces la mediana. El mayor es {most:.0f} veces la mediana.</translation>
</message>
<message>
<source>By field “{field}”, {sampled:.0%} of the sample is urban, and {weighted:.0%} after weighting.</source>
<translation>Según el campo “{field}”, el {sampled:.0%} de la muestra es urbano, y el {weighted:.0%} después de ponderar.</translation>
</message>
<message>
<source>{points:.2g} percentage points</source>
<translation>{points:.2g} puntos porcentuales</translation>
</message>
<message>
<source>Too few areas could be scored for the validation to pass the model.</source>
<translation>Se pudieron evaluar muy pocas áreas para que la validación apruebe el modelo.</translation>
</message>
<message>
<source>The model passed validation.</source>
<translation>El modelo superó la validación.</translation>
</message>
<message>
<source>The model failed validation.</source>
<translation>El modelo no superó la validación.</translation>
</message>
<message>
<source>With the data of {time} left out, {inside} of {areas} direct estimates of that time fell within the 95% range that it predicted. All areas share the trend, so one surprise in it can fail the test.</source>
<translation>Al excluir los datos de {time}, {inside} de {areas} estimaciones directas de ese período quedaron dentro del rango del 95% que predijo. Todas las áreas comparten la tendencia, así que una sola sorpresa en ella puede hacer fallar la prueba.</translation>
</message>
<message>
<source>With all rounds of their area left out, {inside} of {estimates} direct estimates, from {areas} areas, fell within the 95% range that it predicted.</source>
<translation>Al excluir todas las rondas de su área, {inside} de {estimates} estimaciones directas, de {areas} áreas, quedaron dentro del rango del 95% que predijo.</translation>
</message>
<message>
<source>The direct estimates of {inside} of {areas} areas are within its 95% range. No area was left out, since the model's data were not given again, so this test is weak.</source>
<translation>Las estimaciones directas de {inside} de {areas} áreas están dentro de su rango del 95%. No se excluyó ningún área, pues no se volvieron a dar los datos del modelo, así que esta prueba es poco exigente.</translation>
</message>
<message>
<source>With their data left out, {inside} of {areas} parents fell within the 95% range that it predicted. This tests nothing about the differences inside a parent.</source>
<translation>Al excluir sus datos, {inside} de {areas} áreas superiores quedaron dentro del rango del 95% que predijo. Esto no prueba nada sobre las diferencias dentro de un área superior.</translation>
</message>
<message>
<source>With their data left out, {inside} of {areas} areas fell within the 95% range that it predicted.</source>
<translation>Al excluir sus datos, {inside} de {areas} áreas quedaron dentro del rango del 95% que predijo.</translation>
</message>
<message>
<source>It misses too often, so its intervals are too narrow. Check its priors and covariates.</source>
<translation>Falla con demasiada frecuencia, así que sus intervalos son demasiado estrechos. Revise sus distribuciones a priori y sus covariables.</translation>
</message>
<message>
<source>Overall it is {amount} above the direct estimates, which is more than sampling explains.</source>
<translation>En conjunto está {amount} por encima de las estimaciones directas, más de lo que explica el muestreo.</translation>
</message>
<message>
<source>Overall it is {amount} below the direct estimates, which is more than sampling explains.</source>
<translation>En conjunto está {amount} por debajo de las estimaciones directas, más de lo que explica el muestreo.</translation>
</message>
<message>
<source>Validation can find bias or a wrong model. It can't show that the limits are wide enough, because the direct estimates' own errors hide narrow limits.</source>
<translation>La validación puede detectar un sesgo o un modelo erróneo. No puede demostrar que los límites sean lo bastante amplios, porque los errores de las propias estimaciones directas ocultan los límites estrechos.</translation>
</message>
<message>
<source>Areas scored</source>
<translation>Áreas evaluadas</translation>
</message>
<message>
<source>Those whose direct estimate has a measured error.</source>
<translation>Aquellas cuya estimación directa tiene un error medido.</translation>
</message>
<message>
<source>Prediction minus direct estimate, on average.</source>
<translation>Predicción menos estimación directa, en promedio.</translation>
</message>
<message>
<source>Includes the direct estimates' own error.</source>
<translation>Incluye el error propio de las estimaciones directas.</translation>
</message>
<message>
<source>Should be near 80%.</source>
<translation>Debería acercarse al 80%.</translation>
</message>
<message>
<source>Should be near 95%.</source>
<translation>Debería acercarse al 95%.</translation>
</message>
<message>
<source>Interval score</source>
<translation>Puntaje de intervalo</translation>
</message>
<message>
<source>For comparing models: lower is better.</source>
<translation>Para comparar modelos: cuanto menor, mejor.</translation>
</message>
<message>
<source>For comparing models: higher is better.</source>
<translation>Para comparar modelos: cuanto mayor, mejor.</translation>
</message>
<message>
<source>Measure</source>
<translation>Medida</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>Meaning</source>
<translation>Significado</translation>
</message>
<message>
<source>A disaggregation is validated for all groups together. Leave the group empty.</source>
<translation>Una desagregación se valida con todos los grupos juntos. Deje vacío el grupo.</translation>
</message>
<message>
<source>these are not the fit's parents. Choose the same areas that the fit was made with.</source>
<translation>estas no son las áreas superiores del ajuste. Elija las mismas áreas con las que se hizo el ajuste.</translation>
</message>
<message>
<source>No area of this fit has a direct estimate with a measured error, so there is nothing to compare the model with.</source>
<translation>Ningún área de este ajuste tiene una estimación directa con error medido, así que no hay con qué comparar el modelo.</translation>
</message>
<message>
<source>If it was fitted by group, name one.</source>
<translation>Si se ajustó por grupos, indique uno.</translation>
</message>
<message>
<source>No area with a direct estimate has a prediction with an error, so none can be scored.</source>
<translation>Ningún área con estimación directa tiene una predicción con error, así que no se puede evaluar ninguna.</translation>
</message>
<message>
<source>For {subject}: {finding}</source>
<translation>Para {subject}: {finding}</translation>
</message>
<message>
<source>Choose 2 folds or more, or 0 to leave out one area at a time.</source>
<translation>Elija 2 particiones o más, o 0 para excluir un área a la vez.</translation>
</message>
<message>
<source>Direct estimates can't be validated: they use no model, so they predict nothing for an area that is left out. Their standard errors say how good they are.</source>
<translation>Las estimaciones directas no se pueden validar: no usan un modelo, así que no predicen nada para un área excluida. Sus errores estándar indican su calidad.</translation>
</message>
<message>
<source>This fit was aggregated, benchmarked or otherwise derived from another, and can't be made again from data. Validate the fit that the estimator saved.</source>
<translation>Este ajuste se agregó, se ajustó a totales o se derivó de otro de algún modo, y no se puede rehacer a partir de los datos. Valide el ajuste que guardó el estimador.</translation>
</message>
<message>
<source>This fit has no measure of uncertainty. Estimate again with bootstrap replicates.</source>
<translation>Este ajuste no tiene medida de incertidumbre. Vuelva a estimar con réplicas bootstrap.</translation>
</message>
<message>
<source>This fit does not say how it was made, so it can't be validated. Estimate again.</source>
<translation>Este ajuste no indica cómo se obtuvo, así que no se puede validar. Vuelva a estimar.</translation>
</message>
<message>
<source>No area was left out, because the model can't be fitted again without these inputs: {names}. Choose them too.</source>
<translation>No se excluyó ningún área, porque el modelo no se puede volver a ajustar sin estas entradas: {names}. Elíjalas también.</translation>
</message>
<message>
<source>To leave out the last round, a fit needs data at three times or more, so that two are left to show a trend. This one has {count}. Leave out areas instead.</source>
<translation>Para excluir la última ronda, un ajuste necesita datos de tres períodos o más, de modo que queden dos para mostrar una tendencia. Este tiene {count}. Excluya áreas en su lugar.</translation>
</message>
<message>
<source>The model can't be fitted without these areas, so they are not scored: {areas}. {reason}</source>
<translation>El modelo no se puede ajustar sin estas áreas, por lo que no se evalúan: {areas}. {reason}</translation>
</message>
<message>
<source>{count} of the validation's fits did not converge, so its scores are rough.</source>
<translation>{count} de los ajustes de la validación no convergieron, así que sus puntajes son aproximados.</translation>
</message>
<message>
<source>These are not the data that the fit was made from: the direct estimates differ in {areas}. Give the same table, with the same filter.</source>
<translation>Estos no son los datos con los que se hizo el ajuste: las estimaciones directas difieren en {areas}. Indique la misma tabla, con el mismo filtro.</translation>
</message>
<message>
<source>not scored: no direct estimate</source>
<translation>no evaluada: sin estimación directa</translation>
</message>
<message>
<source>no sample</source>
<translation>sin muestra</translation>
</message>
<message>
<source>not scored: no measured error</source>
<translation>no evaluada: sin error medido</translation>
</message>
<message>
<source>not scored: no prediction</source>
<translation>no evaluada: sin predicción</translation>
</message>
<message>
<source>the survey is well above the model</source>
<translation>la encuesta está muy por encima del modelo</translation>
</message>
<message>
<source>the survey is well below the model</source>
<translation>la encuesta está muy por debajo del modelo</translation>
</message>
<message>
<source>The model did not converge, so do not publish these estimates (R-hat {rhat:.3f}, {ess:.0f} effective draws, {divergences} divergent).</source>
<translation>El modelo no convergió, así que no publique estas estimaciones (R-hat {rhat:.3f}, {ess:.0f} extracciones efectivas, {divergences} divergentes).</translation>
</message>
<message>
<source>It is far from converging, so more draws are unlikely to help. Use fewer covariates or a simpler model.</source>
<translation>Está lejos de converger, así que es poco probable que más extracciones ayuden. Use menos covariables o un modelo más simple.</translation>
</message>
<message>
<source>Try more draws, fewer covariates or a simpler model.</source>
<translation>Pruebe con más extracciones, menos covariables o un modelo más simple.</translation>
</message>
<message>
<source>The model's numbers overflowed. Look for extreme values in the outcome and the covariates, such as -9999 for “missing”.</source>
<translation>Los cálculos del modelo se desbordaron. Busque valores extremos en la variable de interés y en las covariables, como -9999 para “faltante”.</translation>
</message>
<message>
<source>The PyMC engine needs the Python packages pymc and numba, and this one could not be loaded: {problem}. Choose the built-in engine, which fits the same model, or install them.</source>
<translation>El motor PyMC necesita los paquetes de Python pymc y numba, y este no se pudo cargar: {problem}. Elija el motor integrado, que ajusta el mismo modelo, o instálelos.</translation>
</message>
<message>
<source>PyMC found no starting values under which the data are possible. Look for extreme values in the outcome and the covariates, or choose the built-in engine.</source>
<translation>PyMC no encontró valores iniciales con los que los datos sean posibles. Busque valores extremos en la variable de interés y en las covariables, o elija el motor integrado.</translation>
</message>
<message>
<source>PyMC made {draws} draws in {chains} chains. Largest R-hat: {rhat:.3f}. Smallest effective sample size: {ess:.0f} for an estimate, {other:.0f} for a parameter. Divergent draws: {divergences}.</source>
<translation>PyMC hizo {draws} extracciones en {chains} cadenas. R-hat máximo: {rhat:.3f}. Tamaño de muestra efectivo mínimo: {ess:.0f} para una estimación y {other:.0f} para un parámetro. Extracciones divergentes: {divergences}.</translation>
</message>
<message>
<source>No area has usable data, so there is nothing to fit. Check the outcome and its filter.</source>
<translation>Ningún área tiene datos utilizables, así que no hay nada que ajustar. Revise la variable de interés y su filtro.</translation>
</message>
<message>
<source>The outcome is 0 everywhere, so no model can be fitted. Check how it is coded.</source>
<translation>La variable de interés es 0 en todas partes, así que no se puede ajustar ningún modelo. Revise su codificación.</translation>
</message>
<message>
<source>The outcome is 100% everywhere, so no model can be fitted. Check how it is coded.</source>
<translation>La variable de interés es 100% en todas partes, así que no se puede ajustar ningún modelo. Revise su codificación.</translation>
</message>
<message>
<source>Covariates can't be chosen from data on larger areas alone. Name a few, and turn {select} off.</source>
<translation>No se pueden elegir covariables solo con datos de áreas más grandes. Indique unas pocas y desactive {select}.</translation>
</message>
<message>
<source>No area has a neighbour, so the area effects are independent, not spatial.</source>
<translation>Ningún área tiene vecinas, así que los efectos de área son independientes, no espaciales.</translation>
</message>
<message>
<source>Without a spatial area effect, neighbours give no information on an area's slope. Varying slopes then only let areas with unusual values of {names} differ more from the model.</source>
<translation>Sin un efecto de área espacial, las áreas vecinas no informan sobre la pendiente de un área. Las pendientes variables solo permiten entonces que las áreas con valores inusuales de {names} difieran más del modelo.</translation>
</message>
<message>
<source>a curve or a varying slope needs numbers that are not categories, here with at least {count} different values. Use it as an ordinary covariate.</source>
<translation>una curva o una pendiente variable requiere números que no sean categorías, aquí con al menos {count} valores distintos. Úselo como covariable ordinaria.</translation>
</message>
<message>
<source>{draws} draws of {cells} areas and groups are too many for the memory. Keep {most} draws at most.</source>
<translation>{draws} extracciones de {cells} áreas y grupos no caben en memoria. Use como máximo {most} extracciones.</translation>
</message>
<message>
<source>Gaps between groups could differ by area.</source>
<translation>Las brechas entre grupos pudieron variar según el área.</translation>
</message>
<message>
<source>Area effects were spatial ({source}).</source>
<translation>Los efectos de área fueron espaciales ({source}).</translation>
</message>
<message>
<source>Area effects were independent.</source>
<translation>Los efectos de área fueron independientes.</translation>
</message>
<message>
<source>The effects of {names} were smooth curves (penalised splines; {source}).</source>
<translation>Los efectos de {names} fueron curvas suaves (splines penalizados; {source}).</translation>
</message>
<message>
<source>The slopes of {names} could differ by area ({source}).</source>
<translation>Las pendientes de {names} podían variar por área ({source}).</translation>
</message>
<message>
<source>These covariates changed over time, and were used without transformation: {names}.</source>
<translation>Estas covariables cambiaban en el tiempo y se usaron sin transformar: {names}.</translation>
</message>
<message>
<source>The estimates for {times} are predictions: no area has data then.</source>
<translation>Las estimaciones de {times} son predicciones: ningún área tiene datos entonces.</translation>
</message>
<message>
<source>Covariate “{name}” varies by only {sd}, so the prior holds its effect near zero. Multiply it by {factor:.0f} to let it count.</source>
<translation>La covariable “{name}” solo varía en {sd}, así que la distribución a priori mantiene su efecto cerca de cero. Multiplíquela por {factor:.0f} para que cuente.</translation>
</message>
<message>
<source>Areas with data: {sampled}. Predicted by the model alone: {count}.</source>
<translation>Áreas con datos: {sampled}. Predichas solo por el modelo: {count}.</translation>
</message>
<message>
<source>These are {areas}.</source>
<translation>Se trata de {areas}.</translation>
</message>
<message>
<source>Informed only by their parent's clusters that have no area: {count}. These are {areas}.</source>
<translation>Informadas solo por los conglomerados sin área de su área superior: {count}. Son {areas}.</translation>
</message>
<message>
<source>That is over a quarter of the areas, so the map relies heavily on the model.</source>
<translation>Es más de la cuarta parte de las áreas, así que el mapa depende mucho del modelo.</translation>
</message>
<message>
<source>The age bands were estimated separately. Where they are combined, each has the same weight.</source>
<translation>Los tramos de edad se estimaron por separado. Cuando se combinan, todos tienen el mismo peso.</translation>
</message>
<message>
<source>The groups by {names} were estimated separately, then combined by land area.</source>
<translation>Los grupos por {names} se estimaron por separado y luego se combinaron según la superficie.</translation>
</message>
<message>
<source>The groups by {names} were estimated separately, then combined by population.</source>
<translation>Los grupos por {names} se estimaron por separado y luego se combinaron según la población.</translation>
</message>
<message>
<source>The spreads of the random effects had gamma priors, which rule out a spread of 0 ({source}).</source>
<translation>Las dispersiones de los efectos aleatorios tuvieron distribuciones a priori gamma, que descartan una dispersión de 0 ({source}).</translation>
</message>
<message>
<source>Priors penalised complexity ({source}), with P(sigma &gt; {sigma_u:g}) = {sigma_alpha:g}.</source>
<translation>Las distribuciones a priori penalizaron la complejidad ({source}), con P(sigma &gt; {sigma_u:g}) = {sigma_alpha:g}.</translation>
</message>
<message>
<source>The model reads {rows} survey rows, in {clusters} clusters.</source>
<translation>El modelo lee {rows} filas de la encuesta, en {clusters} conglomerados.</translation>
</message>
<message>
<source>{count} cluster ids also occur in another area. There they count as different clusters.</source>
<translation>{count} ID de conglomerado aparecen también en otra área. Allí cuentan como conglomerados distintos.</translation>
</message>
<message>
<source>No cluster holds two cases of one group, so the beta-binomial model is the binomial one.</source>
<translation>Ningún conglomerado tiene dos casos de un mismo grupo, así que el modelo beta-binomial equivale al binomial.</translation>
</message>
<message>
<source>These have no events, or only events: {names}. Each has an effect of its own, so its estimates are pushed to the extreme and look too certain. Merge it with another, or use a simpler model.</source>
<translation>En estos casos no hay eventos, o solo hay eventos: {names}. Cada uno tiene un efecto propio, así que sus estimaciones se van al extremo y parecen demasiado seguras. Júntelo con otro o use un modelo más simple.</translation>
</message>
<message>
<source>The replicate weights give {effect:.2f} times the variance that these clusters do.</source>
<translation>Los factores replicados dan {effect:.2f} veces la varianza que dan estos conglomerados.</translation>
</message>
<message>
<source>The model allows for that.</source>
<translation>El modelo lo toma en cuenta.</translation>
</message>
<message>
<source>This family can't allow for that. Choose the automatic family, or a Fay-Herriot model.</source>
<translation>Esta familia no puede tomarlo en cuenta. Elija la familia automática o un modelo Fay-Herriot.</translation>
</message>
<message>
<source>No cluster field was chosen, so each row counts as one cluster.</source>
<translation>No se eligió un campo de conglomerado, así que cada fila cuenta como un conglomerado.</translation>
</message>
<message>
<source>No cluster field was chosen, so each row counts as one person, sampled individually. If the survey was drawn in clusters, the intervals are too narrow: choose the cluster field.</source>
<translation>No se eligió un campo de conglomerado, así que cada fila cuenta como una persona seleccionada individualmente. Si la muestra se seleccionó por conglomerados, los intervalos son demasiado estrechos: elija el campo de conglomerado.</translation>
</message>
<message>
<source>Clusters vary more where the mean is high. On the outcome's own scale the model does not allow for this, so the limits of high areas are too narrow. If only a few values are negative, check them: an amount without negative values can be modelled on the log scale.</source>
<translation>Los conglomerados varían más donde la media es alta. En la escala propia de la variable, el modelo no lo tiene en cuenta, así que los límites de las áreas con valores altos son demasiado estrechos. Si solo unos pocos valores son negativos, revíselos: una cantidad sin valores negativos se puede modelar en la escala logarítmica.</translation>
</message>
<message>
<source>The sampling variances are modelled from each area's own error and its number of clusters.</source>
<translation>Las varianzas muestrales se modelan a partir del error de cada área y de su número de conglomerados.</translation>
</message>
<message>
<source>No row of “{table}” has both an estimate and a positive standard error, so there is nothing to fit. Check the fields of the estimate and its error.</source>
<translation>Ninguna fila de “{table}” tiene a la vez una estimación y un error estándar positivo, así que no hay nada que ajustar. Revise los campos de la estimación y de su error.</translation>
</message>
<message>
<source>Estimates of exactly 0 or 1 have no effective sample size where “{field}” is {areas}. Each was given the other rows' median, {size:.0f}. Choose the field of effective sample sizes if you have one.</source>
<translation>Las estimaciones de exactamente 0 o 1 no tienen tamaño efectivo de muestra donde “{field}” es {areas}. Cada una recibió la mediana de las demás filas, {size:.0f}. Elija el campo de tamaños efectivos si lo tiene.</translation>
</message>
<message>
<source>{count} estimates of exactly 0 or 1 are used as data: they mean that none, or all, of the sample has the outcome.</source>
<translation>{count} estimaciones de exactamente 0 o 1 se usan como datos: significan que ningún caso de la muestra tiene la característica, o que la tienen todos.</translation>
</message>
<message>
<source>{count} estimates have no positive standard error, and are not used: {areas}. {tool} can repair such errors.</source>
<translation>{count} estimaciones no tienen un error estándar positivo y no se usan: {areas}. {tool} puede corregir esos errores.</translation>
</message>
<message>
<source>Estimates can be read as counts only under the logit or log link. Choose one of them, or do not read the estimates as counts.</source>
<translation>Las estimaciones solo se pueden leer como conteos con el enlace logit o log. Elija uno de ellos, o no lea las estimaciones como conteos.</translation>
</message>
<message>
<source>Leaving out zeros pushes all estimates up. The logit and log links can use them.</source>
<translation>Excluir los ceros eleva todas las estimaciones. Los enlaces logit y log pueden usarlos.</translation>
</message>
<message>
<source>The outcome is rare, so each estimate was read as a count of events in its effective sample.</source>
<translation>El evento es poco frecuente, así que cada estimación se leyó como un conteo de eventos en su muestra efectiva.</translation>
</message>
<message>
<source>The typical estimate is based on about {events:.0f} events. With so few, this model overestimates a rare outcome. {switch}.</source>
<translation>La estimación típica se basa en unos {events:.0f} eventos. Con tan pocos, este modelo sobrestima un evento poco frecuente. {switch}.</translation>
</message>
<message>
<source>Rows of “{table}” with an empty group ({fields}) are for several groups together, and were not used. These areas have no other estimate: {areas}. Give them a row for each group, or run the model without groups on the rows for all groups together.</source>
<translation>Las filas de “{table}” con el grupo vacío ({fields}) corresponden a varios grupos juntos y no se usaron. Estas áreas no tienen otra estimación: {areas}. Deles una fila por grupo, o ejecute el modelo sin grupos con las filas de todos los grupos juntos.</translation>
</message>
<message>
<source>This concerns {times}.</source>
<translation>Esto afecta a {times}.</translation>
</message>
<message>
<source>Differences between the areas of one parent come from covariates, the mix of groups and smoothing across borders, not from data on those areas. The quality flag rates each estimate's own precision, not these differences.</source>
<translation>Las diferencias entre las áreas de una misma área superior provienen de las covariables, la composición por grupos y el suavizado a través de los límites, no de datos de esas áreas. La marca de calidad califica la precisión de cada estimación, no estas diferencias.</translation>
</message>
<message>
<source>Do not rank or fund the areas of one parent by these estimates, even those that are flagged “publish”.</source>
<translation>No ordene ni financie las áreas de una misma área superior según estas estimaciones, ni siquiera las marcadas “publish”.</translation>
</message>
<message>
<source>The covariates and groups explain {share:.0%} of the variation inside parents, if they act there as they do between parents. The rest can't be assigned to particular areas, and widens the intervals.</source>
<translation>Las covariables y los grupos explican el {share:.0%} de la variación dentro de las áreas superiores, si actúan allí igual que entre ellas. El resto no se puede atribuir a áreas concretas, y amplía los intervalos.</translation>
</message>
<message>
<source>The covariates add nothing beyond the mix of groups. Their slopes still move the estimates, so part of the differences shown may be noise. Use fewer covariates, or none.</source>
<translation>Las covariables no aportan nada más allá de la composición por grupos. Sus pendientes aun así mueven las estimaciones, así que parte de las diferencias mostradas puede ser ruido. Use menos covariables, o ninguna.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: their effect is not clearly different from zero. Their slopes still move the estimates, so the differences shown may be noise, even if they are large. Use fewer covariates, or none.</source>
<translation>Las covariables no aportan nada dentro de las áreas superiores: su efecto no es claramente distinto de cero. Aun así, sus pendientes mueven las estimaciones, así que las diferencias mostradas pueden ser ruido, aunque sean grandes. Use menos covariables, o ninguna.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: none of them varies there. The mix of groups varies, but its effect is not clearly different from zero, so the differences shown may be noise.</source>
<translation>Las covariables no aportan nada dentro de las áreas superiores: ninguna varía allí. La composición por grupos varía, pero su efecto no es claramente distinto de cero, así que las diferencias mostradas pueden ser ruido.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: none of them varies there. Each estimate then says little more than its parent's figure.</source>
<translation>Las covariables no aportan nada dentro de las áreas superiores: ninguna varía allí. Cada estimación dice entonces poco más que la cifra de su área superior.</translation>
</message>
<message>
<source>Data on {sampled} parents were disaggregated to {count} areas.</source>
<translation>Los datos de {sampled} áreas superiores se desagregaron en {count} áreas.</translation>
</message>
<message>
<source>These parents have no data, so their areas are predicted by the model alone: {parents}.</source>
<translation>Estas áreas superiores no tienen datos, así que sus áreas se predicen solo con el modelo: {parents}.</translation>
</message>
<message>
<source>The data on these parents were not used, so their areas are predicted by the model alone: {parents}.</source>
<translation>No se usaron los datos de estas áreas superiores, así que sus áreas se predicen solo con el modelo: {parents}.</translation>
</message>
<message>
<source>In these parents, the average of the areas is over three standard errors from the direct estimate: {parents}.</source>
<translation>En estas áreas superiores, el promedio de las áreas está a más de tres errores estándar de la estimación directa: {parents}.</translation>
</message>
<message>
<source>a Bayesian area-level (Fay-Herriot) model of the direct estimates</source>
<translation>un modelo bayesiano a nivel de área (Fay-Herriot) de las estimaciones directas</translation>
</message>
<message>
<source>Each area's sampling variance was moved towards what the others suggest for its sample size.</source>
<translation>La varianza muestral de cada área se acercó a lo que sugieren las demás para su tamaño de muestra.</translation>
</message>
<message>
<source>A former area's estimate was read as the population-weighted mean of the current areas in it.</source>
<translation>La estimación de un área antigua se leyó como la media, ponderada por población, de las áreas actuales que contiene.</translation>
</message>
<message>
<source>a Bayesian model that disaggregates the direct estimates of larger areas</source>
<translation>un modelo bayesiano que desagrega las estimaciones directas de áreas más grandes</translation>
</message>
<message>
<source>usable direct estimates</source>
<translation>estimaciones directas utilizables</translation>
</message>
<message>
<source>The typical area has under 3 clusters, so this model's limits will be too narrow even with pooled variances. Reading shares and rates as counts helps, and the unit-level model does better.</source>
<translation>El área típica tiene menos de 3 conglomerados, así que los límites de este modelo serán demasiado estrechos aun con varianzas combinadas. Leer las proporciones y las tasas como conteos ayuda, y el modelo a nivel de unidad funciona mejor.</translation>
</message>
<message>
<source>The typical area's error comes from only {count:.0f} clusters, so this model's limits will be too narrow. {switch}, or use the unit-level model.</source>
<translation>El error del área típica proviene de solo {count:.0f} conglomerados, así que los límites de este modelo serán demasiado estrechos. {switch} o use el modelo a nivel de unidad.</translation>
</message>
<message>
<source>The range is only about {km} km. If the points were displaced by up to 10 km, as DHS does it, the surface's fine detail is misplaced and its errors are too small.</source>
<translation>El alcance es de solo unos {km} km. Si los puntos se desplazaron hasta 10 km, como hace DHS, el detalle fino de la superficie está mal ubicado y sus errores son demasiado pequeños.</translation>
</message>
<message>
<source>The pixels are coarse for a range of about {km} km. Choose a pixel size of {size} m or less.</source>
<translation>Los píxeles son grandes para un alcance de unos {km} km. Elija un tamaño de píxel de {size} m o menos.</translation>
</message>
<message>
<source>The field was fitted at {count} knots, which miss {share:.1%} of its variance at the clusters.</source>
<translation>El campo espacial se ajustó en {count} nodos, que no captan el {share:.1%} de su varianza en los conglomerados.</translation>
</message>
<message>
<source>The surface is smoother than the data allow. Choose more knots.</source>
<translation>La superficie es más suave de lo que permiten los datos. Elija más nodos.</translation>
</message>
<message>
<source>The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the estimates are biased towards them. Choose the urban field and an urban raster.</source>
<translation>El modelo no tiene término urbano ni usa factores de expansión. Si la encuesta sobremuestrea las zonas urbanas, como la mayoría, las estimaciones se sesgan hacia ellas. Elija el campo urbano/rural y un ráster urbano.</translation>
</message>
<message>
<source>The prior gives the range a 50% chance of being below {km} km.</source>
<translation>La distribución a priori da al alcance una probabilidad del 50% de ser menor que {km} km.</translation>
</message>
<message>
<source>Each cluster has one value, so the nugget can't be separated from tau. So tau includes both.</source>
<translation>Cada conglomerado tiene un solo valor, así que el efecto pepita no se puede separar de tau. Por eso tau incluye ambos.</translation>
</message>
<message>
<source>{draws} draws of {clusters} clusters are too many for the memory. Keep {most} draws at most.</source>
<translation>{draws} extracciones de {clusters} conglomerados no caben en memoria. Use como máximo {most} extracciones.</translation>
</message>
<message>
<source>PyMC can hold {most} knots at most. Choose fewer, or the built-in engine.</source>
<translation>PyMC admite como máximo {most} nodos. Elija menos, o el motor integrado.</translation>
</message>
<message>
<source>a Bayesian geostatistical model</source>
<translation>un modelo geoestadístico bayesiano</translation>
</message>
<message>
<source>“{table}” is not a point layer. Choose the cluster points too, or make points of it with the tool “Create points layer from table”.</source>
<translation>“{table}” no es una capa de puntos. Elija también los puntos de los conglomerados, o conviértala en puntos con la herramienta “Crear capa de puntos a partir de tabla”.</translation>
</message>
<message>
<source>“{table}” has no points. Give the cluster points as {clusters}, or make points of its rows.</source>
<translation>“{table}” no tiene puntos. Indique los puntos de los conglomerados en {clusters}, o convierta sus filas en puntos.</translation>
</message>
<message>
<source>Each cluster had an effect of its own (a nugget).</source>
<translation>Cada conglomerado tuvo un efecto propio (efecto pepita).</translation>
</message>
<message>
<source>With no population raster, the surface was averaged over each area's land, with equal weight for all parts.</source>
<translation>Sin ráster de población, la superficie se promedió sobre el territorio de cada área, con el mismo peso para todas sus partes.</translation>
</message>
<message>
<source>The surface was averaged over each area by population.</source>
<translation>La superficie se promedió en cada área según la población.</translation>
</message>
<message>
<source>The spatial field had a Matérn correlation, whose range had a prior median of {km:.3g} km.</source>
<translation>El campo espacial tuvo una correlación de Matérn, cuyo alcance tuvo una mediana a priori de {km:.3g} km.</translation>
</message>
<message>
<source>This fit was made from cluster points. Give the survey, points, areas and rasters again.</source>
<translation>Este ajuste se hizo con puntos de conglomerados. Vuelva a indicar la encuesta, los puntos, las áreas y los rásteres.</translation>
</message>
<message>
<source>This fit was made from the survey's own points. Leave the cluster points empty.</source>
<translation>Este ajuste se hizo con los puntos de la propia encuesta. Deje vacíos los puntos de los conglomerados.</translation>
</message>
<message>
<source>Give the same population, covariate and urban rasters as this fit was made with.</source>
<translation>Indique los mismos rásteres de población, de covariables y urbano con los que se hizo este ajuste.</translation>
</message>
<message>
<source>The threshold is {threshold:g}, but a share must be between 0 and 1. For 20%, give 0.2.</source>
<translation>El umbral es {threshold:g}, pero una proporción debe estar entre 0 y 1. Para el 20%, indique 0.2.</translation>
</message>
<message>
<source>Areas with clusters: {sampled}. Predicted from their surroundings: {count}.</source>
<translation>Áreas con conglomerados: {sampled}. Predichas a partir de su entorno: {count}.</translation>
</message>
<message>
<source>{names} are known only at the clusters, so the surface and the areas use their average in the survey everywhere. This hides any differences that they cause. To map those differences, give them as rasters.</source>
<translation>{names} solo se conocen en los conglomerados, así que la superficie y las áreas usan en todas partes su promedio en la encuesta. Esto oculta las diferencias que causen. Para ver esas diferencias en el mapa, indíquelos como rásteres.</translation>
</message>
<message>
<source>No cluster field was chosen, so the rows at one point count as one cluster.</source>
<translation>No se eligió un campo de conglomerado, así que las filas de un mismo punto cuentan como un conglomerado.</translation>
</message>
<message>
<source>it is empty in every row that could be used. Choose another field.</source>
<translation>está vacío en todas las filas que se podrían usar. Elija otro campo.</translation>
</message>
<message>
<source>the rows of these clusters are at different points: {ids}. Choose a field that is unique to each cluster, or leave the cluster field empty.</source>
<translation>las filas de estos conglomerados están en puntos distintos: {ids}. Elija un campo que sea único para cada conglomerado, o deje vacío el campo de conglomerado.</translation>
</message>
<message>
<source>No point of “{layer}” has a location: all are empty or at (0, 0). Check its coordinates.</source>
<translation>Ningún punto de “{layer}” tiene ubicación: todos están vacíos o en (0, 0). Revise sus coordenadas.</translation>
</message>
<message>
<source>{count} clusters are very far from the others, so the surface and its mean leave their surroundings out: {ids}. Check their coordinates. If they are right, choose areas that contain them.</source>
<translation>{count} conglomerados están muy lejos de los demás, así que la superficie y su media dejan fuera su entorno: {ids}. Revise sus coordenadas. Si son correctas, elija áreas que los contengan.</translation>
</message>
<message>
<source>No areas were chosen, so the surface and its one mean cover the clusters' surroundings. They are near longitude {longitude:.0f}, latitude {latitude:.0f}. If that is wrong, check the CRS, and that x and y are not swapped.</source>
<translation>No se eligieron áreas, así que la superficie y su única media cubren el entorno de los conglomerados. Están cerca de la longitud {longitude:.0f} y la latitud {latitude:.0f}. Si no es correcto, revise el SRC y compruebe que x e y no estén intercambiadas.</translation>
</message>
<message>
<source>the clusters' surroundings</source>
<translation>el entorno de los conglomerados</translation>
</message>
<message>
<source>{count} clusters are outside the areas, but are still used for the surface. The {near} of them within 10 km of an area count towards its direct estimate.</source>
<translation>{count} conglomerados están fuera de las áreas, pero se usan igualmente para la superficie. Los {near} que están a 10 km o menos de un área cuentan en su estimación directa.</translation>
</message>
<message>
<source>Choose the survey's cluster field, by which its rows find their points.</source>
<translation>Elija el campo de conglomerado de la encuesta, que vincula sus filas con los puntos.</translation>
</message>
<message>
<source>Two covariates are both named {names}. Leave one out, or rename it.</source>
<translation>Dos covariables se llaman {names}. Excluya una o cámbiele el nombre.</translation>
</message>
<message>
<source>clusters</source>
<translation>conglomerados</translation>
</message>
<message>
<source>{count} clusters ({share:.1%} of the weight) have no point, or one at (0, 0), and were left out: {ids}.</source>
<translation>{count} conglomerados ({share:.1%} del total expandido) no tienen punto, o lo tienen en (0, 0), y se excluyeron: {ids}.</translation>
</message>
<message>
<source>{count} of {total} clusters lack a value in some covariate raster. Leave out the rasters that cover the least, or fill their gaps with {tool}.</source>
<translation>{count} de {total} conglomerados no tienen valor en algún ráster de covariables. Excluya los rásteres de menor cobertura o complete sus vacíos con {tool}.</translation>
</message>
<message>
<source>Fill NoData</source>
<translation>Rellenar sin datos</translation>
</message>
<message>
<source>{count} clusters lack a value in some covariate raster, and were left out: {ids}.</source>
<translation>{count} conglomerados no tienen valor en algún ráster de covariables y se excluyeron: {ids}.</translation>
</message>
<message>
<source>A surface needs data at {fewest} or more different places, but there are {count}. Check the points' coordinates, the outcome and the layer's filter.</source>
<translation>Una superficie necesita datos en {fewest} o más lugares distintos, pero hay {count}. Revise las coordenadas de los puntos, la variable de interés y el filtro de la capa.</translation>
</message>
<message>
<source>{count} clusters share their location with another. All are kept, each as a cluster of its own.</source>
<translation>{count} conglomerados comparten su ubicación con otro. Se conservan todos, cada uno como un conglomerado distinto.</translation>
</message>
<message>
<source>No population raster was chosen, so an area's estimate gives equal weight to all of its land.</source>
<translation>No se eligió un ráster de población, así que la estimación de un área da el mismo peso a todo su territorio.</translation>
</message>
<message>
<source>The surface has {rows} rows and {columns} columns of pixels, about {km} km wide.</source>
<translation>La superficie tiene {rows} filas y {columns} columnas de píxeles, de unos {km} km de ancho.</translation>
</message>
<message>
<source>The urban raster “{name}” runs from {low} to {high}. It must hold 1 for urban cells, 0 for rural ones, or a share between. {tool} makes one.</source>
<translation>El ráster urbano “{name}” va de {low} a {high}. Debe tener 1 en las celdas urbanas, 0 en las rurales o una proporción intermedia. {tool} crea uno.</translation>
</message>
<message>
<source>Urban shares from a population raster</source>
<translation>Proporción urbana a partir de un ráster de población</translation>
</message>
<message>
<source>A pixel size of {size} m gives more than {most} pixels, too many for the memory. Choose {fits} m or more.</source>
<translation>Un tamaño de píxel de {size} m da más de {most} píxeles, que no caben en memoria. Elija {fits} m o más.</translation>
</message>
<message>
<source>A raster and another covariate are both named {names}. Leave one out, or rename the raster.</source>
<translation>Un ráster y otra covariable se llaman {names}. Excluya uno o cambie el nombre del ráster.</translation>
</message>
<message>
<source>Covariate rasters are read at the clusters. Choose the survey's cluster field.</source>
<translation>Los rásteres de covariables se leen en los conglomerados. Elija el campo de conglomerado de la encuesta.</translation>
</message>
<message>
<source>No cluster has a value in all of the rasters. Leave out those that cover the least.</source>
<translation>Ningún conglomerado tiene valor en todos los rásteres. Excluya los de menor cobertura.</translation>
</message>
<message>
<source>{count} clusters have no location or no raster value, and take their area's mean: {ids}.</source>
<translation>{count} conglomerados no tienen ubicación o valor del ráster, y toman la media de su área: {ids}.</translation>
</message>
<message>
<source>The rasters have no values where the people of these areas live. Check their extents and their CRS.</source>
<translation>Los rásteres no tienen valores donde vive la población de estas áreas. Revise su extensión y su SRC.</translation>
</message>
<message>
<source>Many people live where the raster values are far outside the range found at the clusters. Check these areas: {areas}.</source>
<translation>Mucha gente vive donde los valores de los rásteres quedan muy fuera del rango observado en los conglomerados. Revise estas áreas: {areas}.</translation>
</message>
<message>
<source>The rasters do not cover all the people of these areas. The others are assumed to be similar to those covered: {areas}.</source>
<translation>Los rásteres no cubren a toda la población de estas áreas. Se supone que el resto es similar a la población cubierta: {areas}.</translation>
</message>
<message>
<source>These areas have no populated pixel with all covariates, so their estimates are empty: {areas}.</source>
<translation>Estas áreas no tienen ningún píxel poblado con todas las covariables, así que sus estimaciones quedan vacías: {areas}.</translation>
</message>
<message>
<source>Rasters are averaged over polygons, and “{table}” has none. Choose polygons as the areas.</source>
<translation>Los rásteres se promedian en polígonos, y “{table}” no los tiene. Elija polígonos como áreas.</translation>
</message>
<message>
<source>Data known only by parent are disaggregated by population. Give the population by area and {fields}.</source>
<translation>Los datos que solo se conocen por área superior se desagregan según la población. Indique la población por área y {fields}.</translation>
</message>
<message>
<source>Data known only by parent are disaggregated by population. Choose the population field.</source>
<translation>Los datos que solo se conocen por área superior se desagregan según la población. Elija el campo de población.</translation>
</message>
<message>
<source>There are data on {parents}, but nobody lives there according to the population. Correct the population or the urban shares, or filter out those data.</source>
<translation>Hay datos de {parents}, pero según la población allí no vive nadie. Corrija la población o las proporciones urbanas, o excluya esos datos con un filtro.</translation>
</message>
<message>
<source>These areas have no population, so they have no weight in their parents: {areas}.</source>
<translation>Estas áreas no tienen población, así que no tienen peso en sus áreas superiores: {areas}.</translation>
</message>
<message>
<source>parents with data</source>
<translation>áreas superiores con datos</translation>
</message>
<message>
<source>The covariates give {terms} terms ({names}), which is many for {parents} parents with data. Their slopes can follow noise, and the fit may run for minutes and still not converge. Use {most} at most.</source>
<translation>Las covariables dan {terms} términos ({names}), que son muchos para {parents} áreas superiores con datos. Sus pendientes pueden seguir el ruido, y el ajuste puede tardar minutos y aun así no converger. Use {most} como máximo.</translation>
</message>
<message>
<source>These covariates are constant within every parent, so they can't explain differences between its areas: {names}. Add covariates that are measured for the fine areas.</source>
<translation>Estas covariables son constantes dentro de cada área superior, así que no pueden explicar las diferencias entre sus áreas: {names}. Agregue covariables medidas en las áreas pequeñas.</translation>
</message>
<message>
<source>These parents have no data, so they can't have a level of their own: {parents}. {switch}, or merge these with others.</source>
<translation>Estas áreas superiores no tienen datos, así que no pueden tener un nivel propio: {parents}. {switch} o únalas con otras.</translation>
</message>
<message>
<source>These parents lack urban or rural clusters, and get the mean urban-rural gap of the other parents: {parents}.</source>
<translation>Estas áreas superiores carecen de conglomerados urbanos o rurales, y reciben la brecha urbano-rural media de las demás: {parents}.</translation>
</message>
<message>
<source>These rounds name the areas of field “{field}”: {rounds}.</source>
<translation>Estas rondas nombran las áreas del campo “{field}”: {rounds}.</translation>
</message>
<message>
<source>the names of round {round} match “{field}” and also {others}, where they mean different areas. Give the former areas different names, in both tables.</source>
<translation>los nombres de la ronda {round} coinciden con “{field}” y también con {others}, donde designan áreas distintas. Dé otros nombres a las áreas antiguas, en ambas tablas.</translation>
</message>
<message>
<source>round {round} names every area of “{field}”, and was matched to that field. Its names also match {others}. If you meant those areas, give the former areas different names, in both tables.</source>
<translation>la ronda {round} nombra todas las áreas de “{field}”, y se emparejó con ese campo. Sus nombres también coinciden con {others}. Si se refería a esas áreas, dé otros nombres a las áreas antiguas, en ambas tablas.</translation>
</message>
<message>
<source>no row has a value together with an area, a weight and a group. Check these fields.</source>
<translation>ninguna fila tiene a la vez valor, área, factor de expansión y grupo. Revise estos campos.</translation>
</message>
<message>
<source>it is the same in every row, so there is nothing to model.</source>
<translation>es igual en todas las filas, así que no hay nada que modelar.</translation>
</message>
<message>
<source>The survey's parent field needs the areas' parent field too. Choose both.</source>
<translation>El campo de área superior de la encuesta requiere también el de las áreas. Elija ambos.</translation>
</message>
<message>
<source>{rows} rows ({clusters} clusters, {share:.1%} of the weight) have no area, so they are used only for their parent.</source>
<translation>{rows} filas ({clusters} conglomerados, el {share:.1%} del total expandido) no tienen área, así que solo se usan para su área superior.</translation>
</message>
<message>
<source>{rows} rows ({clusters} clusters, {share:.1%} of the weight) are empty, and were left out.</source>
<translation>{rows} filas ({clusters} conglomerados, {share:.1%} del total expandido) están vacías y se excluyeron.</translation>
</message>
<message>
<source>To keep them, choose the survey's field of parents.</source>
<translation>Para conservarlas, elija el campo de área superior de la encuesta.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty, and were left out of the model.</source>
<translation>{count} de {rows} filas están vacías y se excluyeron del modelo.</translation>
</message>
<message>
<source>Give counts or, for an amount, choose the Gaussian family.</source>
<translation>Indique conteos o, si es una cantidad, elija la familia gaussiana.</translation>
</message>
<message>
<source>For time at risk, choose the negative binomial family.</source>
<translation>Para tiempo de exposición al riesgo, elija la familia binomial negativa.</translation>
</message>
<message>
<source>Correct them or, for a rate, choose the negative binomial family.</source>
<translation>Corríjalos o, si es una tasa, elija la familia binomial negativa.</translation>
</message>
<message>
<source>Code yes as 1 and no as 0, or choose the field of trials, or another kind of outcome.</source>
<translation>Codifique sí como 1 y no como 0, o elija el campo de ensayos, u otro tipo de variable de interés.</translation>
</message>
<message>
<source>it is 0 in {count} rows whose outcome is not 0. Correct them, or empty them.</source>
<translation>es 0 en {count} filas cuya variable de interés no es 0. Corríjalas o déjelas vacías.</translation>
</message>
<message>
<source>read as each row's total over “{trials}”, not its mean. That makes the sample's mean {mean}.</source>
<translation>se lee como el total de cada fila sobre “{trials}”, no como su media. Así, la media de la muestra es {mean}.</translation>
</message>
<message>
<source>this family needs whole numbers from 0 up, but it holds {values}.</source>
<translation>esta familia necesita números enteros de 0 en adelante, pero el campo contiene {values}.</translation>
</message>
<message>
<source>Small areas vary more than large ones. Without {population}, their sizes were estimated from the survey's weights, which makes the limits of small areas wider and their estimates less accurate.</source>
<translation>Las áreas pequeñas varían más que las grandes. Sin {population}, su tamaño se estimó con los factores de expansión de la encuesta, lo que amplía los límites de las áreas pequeñas y hace sus estimaciones menos precisas.</translation>
</message>
<message>
<source>Small areas vary more than large ones. The model needs {population} to allow for that. Without it, the limits of small areas may be too narrow.</source>
<translation>Las áreas pequeñas varían más que las grandes. El modelo necesita {population} para tenerlo en cuenta. Sin ese dato, los límites de las áreas pequeñas pueden ser demasiado estrechos.</translation>
</message>
<message>
<source>{count} areas without data are outside the sampled areas' range of {names}: {areas}. The model follows the trend only a little beyond that range, and no data test it there.</source>
<translation>{count} áreas sin datos tienen valores de {names} fuera del rango de las áreas con muestra: {areas}. El modelo sigue la tendencia solo un poco más allá de ese rango, y ningún dato la comprueba allí.</translation>
</message>
<message>
<source>Areas were compared on the log scale.</source>
<translation>Las áreas se compararon en la escala logarítmica.</translation>
</message>
<message>
<source>Numeric covariates were replaced by their ranks among all areas.</source>
<translation>Las covariables numéricas se reemplazaron por su posición entre todas las áreas.</translation>
</message>
<message>
<source>The covariates' effects were reduced outside the range of the sampled areas.</source>
<translation>Los efectos de las covariables se redujeron fuera del rango de las áreas con muestra.</translation>
</message>
<message>
<source>Sampling variances were modelled rather than taken as known, and could differ by area ({source}).</source>
<translation>Las varianzas muestrales se modelaron en lugar de suponerse conocidas, y podían variar por área ({source}).</translation>
</message>
<message>
<source>Areas with fewer people could differ more from the model.</source>
<translation>Las áreas con menos población podían diferir más del modelo.</translation>
</message>
<message>
<source>only {time} has usable data. Add the other rounds, or leave {parameter} empty.</source>
<translation>solo {time} tiene datos utilizables. Agregue las demás rondas o deje vacío {parameter}.</translation>
</message>
<message>
<source>These areas lack some rounds, which are predicted from their other rounds: {areas}.</source>
<translation>A estas áreas les faltan algunas rondas, que se predicen a partir de sus otras rondas: {areas}.</translation>
</message>
<message>
<source>At {times}, some data are on larger areas. Differences inside those come from the other rounds and from covariates, so the data can't show which of their areas changed most.</source>
<translation>En {times}, algunos datos son de áreas más grandes. Las diferencias dentro de ellas provienen de las otras rondas y de las covariables, así que los datos no pueden mostrar cuáles de sus áreas cambiaron más.</translation>
</message>
<message>
<source>At {times}, the outcome is {value:g} everywhere. That pulls the whole trend to an extreme. Check that every round codes the outcome in the same way, or leave such rounds out.</source>
<translation>En {times}, la variable de interés vale {value:g} en todas partes. Eso lleva toda la tendencia a un extremo. Compruebe que todas las rondas codifiquen igual la variable de interés, o excluya esas rondas.</translation>
</message>
<message>
<source>The model would have {count} times, and the limit is {limit}. Give fewer in {parameter}.</source>
<translation>El modelo tendría {count} períodos, y el límite es {limit}. Indique menos en {parameter}.</translation>
</message>
<message>
<source>Data from {first} to {last} can't predict {times}. Keep {parameter} between {earliest} and {latest}.</source>
<translation>Los datos de {first} a {last} no pueden predecir {times}. Mantenga {parameter} entre {earliest} y {latest}.</translation>
</message>
<message>
<source>These times are far outside the data, which run from {first} to {last}: {times}. Their estimates say what would happen if the past trend continued. The limits do not allow for a new policy or a crisis.</source>
<translation>Estos períodos están muy lejos de los datos, que van de {first} a {last}: {times}. Sus estimaciones indican qué ocurriría si continuara la tendencia pasada. Los límites no toman en cuenta una nueva política ni una crisis.</translation>
</message>
<message>
<source>A random walk or an autoregression needs data at three times or more, and there are only {times}. Choose a linear or automatic {trend}.</source>
<translation>Un paseo aleatorio o una autorregresión requiere datos de tres períodos o más, y solo hay {times}. En {trend}, elija lineal o automático.</translation>
</message>
<message>
<source>Interactions of types III and IV need a spatial area effect, and areas that have neighbours. Choose that effect, or another {interaction}.</source>
<translation>Las interacciones de tipos III y IV requieren un efecto de área espacial y áreas con vecinas. Elija ese efecto, u otra opción en {interaction}.</translation>
</message>
<message>
<source>Data at {count} times, from {first} to {last}, were modelled together.</source>
<translation>Se modelaron juntos los datos de {count} períodos, de {first} a {last}.</translation>
</message>
<message>
<source>The common trend was a straight line.</source>
<translation>La tendencia común fue una recta.</translation>
</message>
<message>
<source>The common trend was a straight line plus a first-order random walk.</source>
<translation>La tendencia común fue una recta más un paseo aleatorio de primer orden.</translation>
</message>
<message>
<source>The common trend was a second-order random walk.</source>
<translation>La tendencia común fue un paseo aleatorio de segundo orden.</translation>
</message>
<message>
<source>The common trend was a straight line plus a first-order autoregression.</source>
<translation>La tendencia común fue una recta más una autorregresión de primer orden.</translation>
</message>
<message>
<source>Areas differed from that trend independently at each time (type I; {source}).</source>
<translation>Las áreas se apartaron de esa tendencia de forma independiente en cada período (tipo I; {source}).</translation>
</message>
<message>
<source>Each area differed from that trend by a random walk of its own (type II; {source}).</source>
<translation>Cada área se apartó de esa tendencia según un paseo aleatorio propio (tipo II; {source}).</translation>
</message>
<message>
<source>Neighbours differed from that trend in similar ways, independently at each time (type III; {source}).</source>
<translation>Las áreas vecinas se apartaron de esa tendencia de manera similar, de forma independiente en cada período (tipo III; {source}).</translation>
</message>
<message>
<source>Neighbours differed from that trend by similar random walks (type IV; {source}).</source>
<translation>Las áreas vecinas se apartaron de esa tendencia según paseos aleatorios similares (tipo IV; {source}).</translation>
</message>
<message>
<source>Each area also had a slope of its own.</source>
<translation>Cada área tuvo además su propia pendiente.</translation>
</message>
<message>
<source>Any area could also have a sudden shock in one round.</source>
<translation>Cualquier área podía tener además un cambio brusco en una ronda.</translation>
</message>
<message>
<source>Each group had a trend of its own.</source>
<translation>Cada grupo tuvo su propia tendencia.</translation>
</message>
<message>
<source>Each survey had an error of its own, which the estimates leave out ({source}).</source>
<translation>Cada encuesta tuvo un error propio, que las estimaciones excluyen ({source}).</translation>
</message>
<message>
<source>With a second-order walk, this textbook interaction estimates each area's slope only from its own data. These areas have data of their own at fewer than two times: {areas}. {switch}, or choose another {trend}.</source>
<translation>Con un paseo de segundo orden, esta interacción de libro de texto estima la pendiente de cada área solo con sus propios datos. Estas áreas tienen datos propios en menos de dos períodos: {areas}. {switch}, o elija otra opción en {trend}.</translation>
</message>
<message>
<source>a Bayesian unit-level model of the survey's clusters</source>
<translation>un modelo bayesiano a nivel de unidad de los conglomerados de la encuesta</translation>
</message>
<message>
<source>Covariate rasters can't be used with {time}. Summarise them by area first, with {tool}.</source>
<translation>Los rásteres de covariables no se pueden usar con {time}. Resúmalos antes por área, con {tool}.</translation>
</message>
<message>
<source>Covariates from rasters</source>
<translation>Covariables a partir de rásteres</translation>
</message>
<message>
<source>No covariate raster was chosen, so the model itself reads no cluster points or rasters.</source>
<translation>No se eligió ningún ráster de covariables, así que el modelo en sí no lee puntos de conglomerados ni rásteres.</translation>
</message>
<message>
<source>This fit was made with covariate rasters. Give them again.</source>
<translation>Este ajuste se hizo con rásteres de covariables. Vuelva a indicarlos.</translation>
</message>
<message>
<source>a Bayesian model that disaggregates survey clusters known only by larger area</source>
<translation>un modelo bayesiano que desagrega conglomerados de la encuesta de los que solo se conoce un área más grande</translation>
</message>
<message>
<source>The outcome is modelled in the {family} family.</source>
<translation>La variable de interés se modela con la familia {family}.</translation>
</message>
<message>
<source>Choose the field of the survey that names each row's area.</source>
<translation>Elija el campo de la encuesta que indica el área de cada fila.</translation>
</message>
<message>
<source>An urban term needs each area's urban share. Choose that field too.</source>
<translation>Un término urbano requiere la proporción urbana de cada área. Elija también ese campo.</translation>
</message>
<message>
<source>Effects for parents need the areas' parent field. Choose it.</source>
<translation>Los efectos por área superior requieren el campo de área superior de las áreas. Elíjalo.</translation>
</message>
<message>
<source>An urban gap for each parent needs the survey's urban field. Choose it.</source>
<translation>Una brecha urbano-rural por área superior requiere el campo urbano/rural de la encuesta. Elíjalo.</translation>
</message>
<message>
<source>areas and groups with data</source>
<translation>áreas y grupos con datos</translation>
</message>
<message>
<source>areas with data</source>
<translation>áreas con datos</translation>
</message>
<message>
<source>The population has groups that the survey lacks: {groups}. Merge them with others, or leave them out of the population.</source>
<translation>La población tiene grupos que faltan en la encuesta: {groups}. Únalos con otros o exclúyalos de la población.</translation>
</message>
<message>
<source>Each of the {count} parents has a level of its own.</source>
<translation>Cada una de las {count} áreas superiores tiene un nivel propio.</translation>
</message>
<message>
<source>Some clusters contain a combination of groups that no area of their parent has. {switch}, or check the population by group.</source>
<translation>Algunos conglomerados contienen una combinación de grupos que no existe en ningún área de su área superior. {switch}, o revise la población por grupo.</translation>
</message>
<message>
<source>No cluster of these parents has an area, so their data were disaggregated: {parents}. Differences between their areas come from covariates, the mix of groups and smoothing, not from data on those areas. Do not rank or fund the areas of one such parent by these estimates, even those that are flagged “publish”.</source>
<translation>Ningún conglomerado de estas áreas superiores tiene área, así que sus datos se desagregaron: {parents}. Las diferencias entre sus áreas provienen de las covariables, la composición por grupos y el suavizado, no de datos de esas áreas. No ordene las áreas de una de ellas ni les asigne recursos según estas estimaciones, ni siquiera las marcadas “publish”.</translation>
</message>
<message>
<source>The survey over-samples towns</source>
<translation>La encuesta sobremuestrea las zonas urbanas</translation>
</message>
<message>
<source>The survey under-samples towns</source>
<translation>La encuesta submuestrea las zonas urbanas</translation>
</message>
<message>
<source>{heading}: by field “{field}”, {sampled:.0%} of the sample is urban, but {weighted:.0%} after weighting. The model has no urban term, so it is biased wherever urban and rural places differ. Choose the urban field and the areas' urban share.</source>
<translation>{heading}: según el campo “{field}”, el {sampled:.0%} de la muestra es urbano, pero el {weighted:.0%} después de ponderar. El modelo no tiene término urbano, así que está sesgado allí donde lo urbano y lo rural difieren. Elija el campo urbano/rural y la proporción urbana de las áreas.</translation>
</message>
<message>
<source>The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the estimates are biased towards them. Choose the urban field and the areas' urban share.</source>
<translation>El modelo no tiene término urbano ni usa factores de expansión. Si la encuesta sobremuestrea las zonas urbanas, como la mayoría, las estimaciones se sesgan hacia ellas. Elija el campo urbano/rural y la proporción urbana de las áreas.</translation>
</message>
<message>
<source>{name}={level} is {found:.0%} of the weighted survey, but {expected:.0%} of the population in the same areas. Check that both count the same people, and use the same codes.</source>
<translation>{name}={level} es el {found:.0%} de la encuesta ponderada, pero el {expected:.0%} de la población de las mismas áreas. Compruebe que ambas cuenten a las mismas personas y usen los mismos códigos.</translation>
</message>
<message>
<source>The survey's weights are related to the outcome in a way that the model misses: using them would shift the estimates by about {shift}. Add the fields that define the strata, as the urban term or as groups, or use a Fay-Herriot model, which uses the weights.</source>
<translation>Los factores de expansión se relacionan con la variable de interés de un modo que el modelo no capta: usarlos desplazaría las estimaciones en alrededor de {shift}. Agregue los campos que definen los estratos, como término urbano o como grupos, o use un modelo Fay-Herriot, que usa los factores de expansión.</translation>
</message>
<message>
<source>The prior “a standard deviation above {upper} has chance {chance}” is impossible. Give a limit above 0 and a chance between 0 and 1.</source>
<translation>La distribución a priori “una desviación estándar mayor que {upper} tiene probabilidad {chance}” es imposible. Indique un límite mayor que 0 y una probabilidad entre 0 y 1.</translation>
</message>
<message>
<source>The prior “a spatial share below {below} has chance {chance}” is impossible. Give two numbers between 0 and 1.</source>
<translation>La distribución a priori “una proporción espacial menor que {below} tiene probabilidad {chance}” es imposible. Indique dos números entre 0 y 1.</translation>
</message>
<message>
<source>For the direct estimates: {warning}</source>
<translation>Para las estimaciones directas: {warning}</translation>
</message>
<message>
<source>{name}: the estimates differ from the direct ones by {gap:+.3g} on average over {count} areas.</source>
<translation>{name}: las estimaciones difieren de las directas en {gap:+.3g} en promedio en {count} áreas.</translation>
</message>
<message>
<source>The model is biased for: {names}. “se” leaves that out, so the limits and quality follow “rmse”, which includes it. Check that survey and census count the same people, or try the EBP with a transformation.</source>
<translation>El modelo está sesgado para: {names}. “se” no incluye ese sesgo, así que los límites y la calidad se basan en “rmse”, que sí lo incluye. Compruebe que la encuesta y el censo cuenten a las mismas personas, o pruebe el EBP con una transformación.</translation>
</message>
<message>
<source>Brown's test of model against direct estimates: {statistic:.4g} on {df} degrees of freedom, p = {p:.3g}.</source>
<translation>Prueba de Brown del modelo frente a las estimaciones directas: {statistic:.4g} con {df} grados de libertad, p = {p:.3g}.</translation>
</message>
<message>
<source>Standardised residuals</source>
<translation>Residuos estandarizados</translation>
</message>
<message>
<source>Area effects</source>
<translation>Efectos de área</translation>
</message>
<message>
<source>{label}: skewness {skewness:.2f}, kurtosis {kurtosis:.2f} (normal: 0 and 3), Shapiro-Wilk p = {shapiro_p:.3g}.</source>
<translation>{label}: asimetría {skewness:.2f}, curtosis {kurtosis:.2f} (normal: 0 y 3), Shapiro-Wilk p = {shapiro_p:.3g}.</translation>
</message>
<message>
<source>The model's residuals are not normal. Look for outliers in the Q-Q plots under “Model checks” in the report, or try another scale.</source>
<translation>Los residuos del modelo no son normales. Busque valores atípicos en los gráficos Q-Q de “Verificaciones del modelo”, en el informe, o pruebe otra escala.</translation>
</message>
<message>
<source>Moran's I of what the covariates do not explain: {statistic:.3f}, p = {p:.3g}.</source>
<translation>I de Moran de lo que las covariables no explican: {statistic:.3f}, p = {p:.3g}.</translation>
</message>
<message>
<source>Neighbours are similar, so the spatial model may do better.</source>
<translation>Las áreas vecinas son similares, así que el modelo espacial puede dar mejores resultados.</translation>
</message>
<message>
<source>the empirical best linear predictor of an area-level (Fay-Herriot) model</source>
<translation>el mejor predictor lineal empírico de un modelo a nivel de área (Fay-Herriot)</translation>
</message>
<message>
<source>Moran's I was not calculated. {reason}</source>
<translation>No se calculó la I de Moran. {reason}</translation>
</message>
<message>
<source>The model had no intercept.</source>
<translation>El modelo no tuvo intercepto.</translation>
</message>
<message>
<source>Each area had a permanent effect and a temporary one ({source}).</source>
<translation>Cada área tuvo un efecto permanente y otro temporal ({source}).</translation>
</message>
<message>
<source>The variance between areas was fitted by adjusted REML ({source}).</source>
<translation>La varianza entre áreas se estimó por REML ajustado ({source}).</translation>
</message>
<message>
<source>Outlying areas had less weight, and estimates stay within one standard error of the direct ones ({source}).</source>
<translation>Las áreas atípicas tuvieron menos peso, y las estimaciones quedan a no más de un error estándar de las directas ({source}).</translation>
</message>
<message>
<source>The covariates' sampling errors were allowed for ({source}).</source>
<translation>Se tomaron en cuenta los errores de muestreo de las covariables ({source}).</translation>
</message>
<message>
<source>The estimates were modelled on the log scale, and transformed back with a correction for bias.</source>
<translation>Las estimaciones se modelaron en escala logarítmica y se devolvieron a su escala con una corrección del sesgo.</translation>
</message>
<message>
<source>The shares were modelled on the arcsine scale, and transformed back with a correction for bias.</source>
<translation>Las proporciones se modelaron en escala arcoseno y se devolvieron a su escala con una corrección del sesgo.</translation>
</message>
<message>
<source>The estimates were modelled on their own scale.</source>
<translation>Las estimaciones se modelaron en su propia escala.</translation>
</message>
<message>
<source>These choices are different models, and can't be combined: {choices}. Keep one of them.</source>
<translation>Estas opciones son modelos distintos y no se pueden combinar: {choices}. Conserve una sola.</translation>
</message>
<message>
<source>{parameter} must be above 0. The usual value is 1.345.</source>
<translation>{parameter} debe ser mayor que 0. El valor habitual es 1.345.</translation>
</message>
<message>
<source>Bootstrap errors need replicates. Choose 200 or more.</source>
<translation>Los errores bootstrap requieren réplicas. Elija 200 o más.</translation>
</message>
<message>
<source>No two areas are neighbours. Give a table of neighbours, or turn the spatial model off.</source>
<translation>No hay áreas vecinas entre sí. Indique una tabla de áreas vecinas o desactive el modelo espacial.</translation>
</message>
<message>
<source>With over {count} areas, the spatial model's errors come from the bootstrap.</source>
<translation>Con más de {count} áreas, los errores del modelo espacial se obtienen por bootstrap.</translation>
</message>
<message>
<source>Choose 200 replicates or more.</source>
<translation>Elija 200 réplicas o más.</translation>
</message>
<message>
<source>Fewer than {count} areas have estimates at two times, so change can't be modelled. Check that the areas' ids are the same at all times.</source>
<translation>Menos de {count} áreas tienen estimaciones en dos períodos, así que no se puede modelar el cambio. Compruebe que los ID de las áreas sean los mismos en todos los períodos.</translation>
</message>
<message>
<source>This model has interactions of types I and II only. For the others, use the Bayesian model.</source>
<translation>Este modelo solo tiene interacciones de tipos I y II. Para las demás, use el modelo bayesiano.</translation>
</message>
<message>
<source>An autoregression needs three times or more, and there are two. Set {parameter} to automatic.</source>
<translation>Una autorregresión requiere tres períodos o más, y hay dos. Ponga {parameter} en automático.</translation>
</message>
<message>
<source>Each area's own changes are assumed to fade from one time to the next (an autoregression).</source>
<translation>Se supone que los cambios propios de cada área se atenúan de un período al siguiente (una autorregresión).</translation>
</message>
<message>
<source>Each area's own changes are taken as independent from one time to the next.</source>
<translation>Se supone que los cambios propios de cada área son independientes de un período al siguiente.</translation>
</message>
<message>
<source>A model without an intercept needs covariates, and they can't be categories. Turn the intercept on.</source>
<translation>Un modelo sin intercepto necesita covariables, y estas no pueden ser categorías. Active el intercepto.</translation>
</message>
<message>
<source>The lasso needs a model with an intercept. Turn the intercept on.</source>
<translation>El lasso requiere un modelo con intercepto. Active el intercepto.</translation>
</message>
<message>
<source>The sampling errors of these covariates are about as large as their differences between areas, so their effect can't be measured: {names}. Leave them out, or check their standard errors.</source>
<translation>Los errores de muestreo de estas covariables son casi tan grandes como sus diferencias entre áreas, así que no se puede medir su efecto: {names}. Exclúyalas o revise sus errores estándar.</translation>
</message>
<message>
<source>{count} direct estimates are 0, which has no logarithm: {areas}. Leaving them out would push every estimate up. Choose the arcsine scale for a share, or else the natural scale.</source>
<translation>{count} estimaciones directas son 0, que no tiene logaritmo: {areas}. Excluirlas elevaría todas las estimaciones. Elija la escala arcoseno si es una proporción o, si no, la escala natural.</translation>
</message>
<message>
<source>Where several surveys report on one time, they were averaged, with more weight for the more precise ones.</source>
<translation>Cuando varias encuestas informan sobre un mismo período, se promediaron, con más peso para las más precisas.</translation>
</message>
<message>
<source>no area has a usable estimate at {times}. Remove those rows, or use the Bayesian model, which can project.</source>
<translation>ningún área tiene una estimación utilizable en {times}. Quite esas filas o use el modelo bayesiano, que puede proyectar.</translation>
</message>
<message>
<source>Variances are smoothed by sample size, and “{table}” has no field “n_obs”. Choose that field.</source>
<translation>Las varianzas se suavizan según el tamaño de muestra, y “{table}” no tiene el campo “n_obs”. Elija el campo correspondiente.</translation>
</message>
<message>
<source>{count} rows have an estimate but no sample size, such as those with {values}. Fill them in.</source>
<translation>{count} filas tienen estimación pero no tamaño de muestra, como las que tienen {values}. Complételas.</translation>
</message>
<message>
<source>variances are smoothed by these sample sizes.</source>
<translation>las varianzas se suavizan según estos tamaños de muestra.</translation>
</message>
<message>
<source>No area has a measured variance to smooth from. Check the field of standard errors.</source>
<translation>Ningún área tiene una varianza medida a partir de la cual suavizar. Revise el campo de errores estándar.</translation>
</message>
<message>
<source>On the model's scale, each variance is now {slope:.4g} / sample size.</source>
<translation>En la escala del modelo, cada varianza es ahora {slope:.4g} / tamaño de muestra.</translation>
</message>
<message>
<source>The estimates are treated as shares. The effective sample size is {slope:.3g} times the sample size.</source>
<translation>Las estimaciones se tratan como proporciones. El tamaño de muestra efectivo es {slope:.3g} veces el tamaño de muestra.</translation>
</message>
<message>
<source>{count} estimates of exactly 0 or 1 get the variance of the overall share, {share:.3g}.</source>
<translation>{count} estimaciones de exactamente 0 o 1 reciben la varianza de la proporción general, {share:.3g}.</translation>
</message>
<message>
<source>{count} estimates have no positive standard error, and are not used: {areas}. Smooth the variances to use them.</source>
<translation>{count} estimaciones no tienen un error estándar positivo y no se usan: {areas}. Suavice las varianzas para usarlas.</translation>
</message>
<message>
<source>Leaving out zeros pushes all estimates up. For a share, the arcsine scale can use them.</source>
<translation>Excluir los ceros eleva todas las estimaciones. Si es una proporción, la escala arcoseno puede usarlos.</translation>
</message>
<message>
<source>The standard errors ({errors}) must match the first covariates ({fields}), one for each, and those covariates must be numbers. List the covariates that have errors first, and their errors in the same order.</source>
<translation>Los errores estándar ({errors}) deben corresponder a las primeras covariables ({fields}), uno para cada una, y esas covariables deben ser numéricas. Ponga primero las covariables que tienen error, y sus errores en el mismo orden.</translation>
</message>
<message>
<source>it is read as the standard error of “{field}”.</source>
<translation>se lee como el error estándar de “{field}”.</translation>
</message>
<message>
<source>The data show no sign that areas changed in different ways, so all {count} estimates follow one trend, and the errors of changes are likely too small. The Bayesian {tool} avoids this.</source>
<translation>Los datos no dan indicios de que las áreas cambiaran de formas distintas, así que las {count} estimaciones siguen una sola tendencia, y los errores de los cambios probablemente son demasiado pequeños. La herramienta bayesiana {tool} lo evita.</translation>
</message>
<message>
<source>The variance between areas is above zero only by the adjustment, so all {count} estimates come mostly from the covariates, and their errors may be too small. The Bayesian {tool} allows for that uncertainty.</source>
<translation>La varianza entre áreas es mayor que cero solo por la corrección, así que las {count} estimaciones provienen sobre todo de las covariables, y sus errores pueden ser demasiado pequeños. La herramienta bayesiana {tool} toma en cuenta esa incertidumbre.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so all {count} estimates come from the covariates alone, and their errors are likely too small. The Bayesian {tool} avoids this.</source>
<translation>La varianza entre áreas se estima en cero, así que las {count} estimaciones provienen solo de las covariables y sus errores probablemente son demasiado pequeños. El {tool} bayesiano evita esto.</translation>
</message>
<message>
<source>The spatial correlation is at its bound ({rho:.3f}), so the data can't estimate it well and the errors are unreliable. Compare with the model that is not spatial.</source>
<translation>La correlación espacial está en su cota ({rho:.3f}), así que los datos no permiten estimarla bien y los errores no son confiables. Compare con el modelo no espacial.</translation>
</message>
<message>
<source>{count} areas are far from what the covariates predict, and have less weight in the fit: {areas}.</source>
<translation>{count} áreas están lejos de lo que predicen las covariables, y tienen menos peso en el ajuste: {areas}.</translation>
</message>
<message>
<source>The direct estimates are between 0 and 1, but the model's estimates for these areas are not: {areas}. For shares, use the arcsine scale.</source>
<translation>Las estimaciones directas están entre 0 y 1, pero las del modelo para estas áreas no: {areas}. Para proporciones, use la escala arcoseno.</translation>
</message>
<message>
<source>{rows} survey rows are in {count} areas without census rows. They help to fit the model.</source>
<translation>{rows} filas de la encuesta están en {count} áreas sin filas en el censo. Ayudan a ajustar el modelo.</translation>
</message>
<message>
<source>{id} (rows: {count})</source>
<translation>{id} (filas: {count})</translation>
</message>
<message>
<source>“{census}” has no usable row for {count} of the survey's areas: {ids}. Use the same ids in both, or filter these areas out of the survey.</source>
<translation>“{census}” no tiene ninguna fila utilizable para {count} de las áreas de la encuesta: {ids}. Use los mismos ID en ambos, o excluya estas áreas de la encuesta con un filtro.</translation>
</message>
<message>
<source>“{census}” has {rows} usable rows. Areas in the sample: {sampled}; out of it: {unsampled}.</source>
<translation>“{census}” tiene {rows} filas utilizables. Áreas en la muestra: {sampled}; fuera de ella: {unsampled}.</translation>
</message>
<message>
<source>“{census}” has no usable row for {count} areas, so their results are empty: {areas}.</source>
<translation>“{census}” no tiene filas utilizables para {count} áreas, así que sus resultados quedan vacíos: {areas}.</translation>
</message>
<message>
<source>A weighted model needs the survey's weights. Choose the weight field.</source>
<translation>Un modelo ponderado necesita los factores de expansión de la encuesta. Elija ese campo.</translation>
</message>
<message>
<source>it holds only 0 and 1, so it needs no poverty line. Leave the line empty.</source>
<translation>solo contiene 0 y 1, así que no necesita línea de pobreza. Deje vacía la línea.</translation>
</message>
<message>
<source>it is 0/1, so the binary model estimates its share.</source>
<translation>vale 0 o 1, así que el modelo binario estima su proporción.</translation>
</message>
<message>
<source>it holds only {values}, which look like answer codes.</source>
<translation>solo contiene {values}, que parecen códigos de respuesta.</translation>
</message>
<message>
<source>every row is on the same side of the poverty line, so there is nothing to model.</source>
<translation>todas las filas están del mismo lado de la línea de pobreza, así que no hay nada que modelar.</translation>
</message>
<message>
<source>the binary model estimates the share below the poverty line, and treats that line as exact.</source>
<translation>el modelo binario estima la proporción bajo la línea de pobreza, y trata esa línea como exacta.</translation>
</message>
<message>
<source>The parent field is a field of the areas. Choose the areas too.</source>
<translation>El campo de área superior es un campo de las áreas. Elija también las áreas.</translation>
</message>
<message>
<source>“{id}” is reserved for the nation. Rename that parent.</source>
<translation>“{id}” está reservado para el total nacional. Cambie el nombre de esa área superior.</translation>
</message>
<message>
<source>“{table}” has no usable row. Check its filter and these fields with empty values: {counts}.</source>
<translation>“{table}” no tiene filas utilizables. Revise su filtro y estos campos con valores vacíos: {counts}.</translation>
</message>
<message>
<source>{count} of the {total} rows of “{table}” were left out for empty values. By field: {counts}.</source>
<translation>Se excluyeron {count} de las {total} filas de “{table}” por valores vacíos. Por campo: {counts}.</translation>
</message>
<message>
<source>{count} rows have a weight of 0, and were left out.</source>
<translation>{count} filas tienen un factor de expansión de 0 y se excluyeron.</translation>
</message>
<message>
<source>{count} rows have no cluster. Those of each area were taken as one cluster outside the survey.</source>
<translation>{count} filas no tienen conglomerado. Las de cada área se tomaron como un solo conglomerado fuera de la encuesta.</translation>
</message>
<message>
<source>{count} categories of the survey do not occur here: {values}. Check that both use the same codes.</source>
<translation>{count} categorías de la encuesta no aparecen aquí: {values}. Compruebe que ambas tablas usen los mismos códigos.</translation>
</message>
<message>
<source>it has more than {count} different values. Choose the field that names the areas.</source>
<translation>tiene más de {count} valores distintos. Elija el campo que identifica las áreas.</translation>
</message>
<message>
<source>its codes were matched to the survey by their labels.</source>
<translation>sus códigos se emparejaron con los de la encuesta por sus etiquetas.</translation>
</message>
<message>
<source>“{category}” was taken as the survey's “{known}”.</source>
<translation>“{category}” se tomó como “{known}” de la encuesta.</translation>
</message>
<message>
<source>{count} categories do not occur in the survey's usable rows, so their effect is unknown: {values}. The survey has: {levels}. Merge the categories or correct their spelling in both tables, or leave the predictor out.</source>
<translation>{count} categorías no aparecen en las filas utilizables de la encuesta, así que se desconoce su efecto: {values}. La encuesta tiene: {levels}. Junte las categorías o corrija su escritura en ambas tablas, o excluya el predictor.</translation>
</message>
<message>
<source>{predictor} ({survey:.3g} ± {survey_sd:.2g} against {census:.3g} ± {census_sd:.2g})</source>
<translation>{predictor} ({survey:.3g} ± {survey_sd:.2g} frente a {census:.3g} ± {census_sd:.2g})</translation>
</message>
<message>
<source>{count} predictors are distributed differently in the survey and the census, which can bias every estimate: {names}. Check their units, coding and dates, and that both weights count the same thing.</source>
<translation>{count} predictores se distribuyen de forma distinta en la encuesta y en el censo, lo que puede sesgar todas las estimaciones: {names}. Revise sus unidades, su codificación y sus fechas, y que ambos factores de expansión cuenten lo mismo.</translation>
</message>
<message>
<source>These predictors have similar distributions in the survey and the census: {names}.</source>
<translation>Estos predictores tienen distribuciones similares en la encuesta y en el censo: {names}.</translation>
</message>
<message>
<source>The choice is based on the {count} rows that have a value for every candidate predictor. The model uses {total} rows.</source>
<translation>La selección se basa en las {count} filas que tienen valor en todos los predictores candidatos. El modelo usa {total} filas.</translation>
</message>
<message>
<source>No predictor differs between the households of one area or cluster. Such a model can get the spread of incomes wrong, which biases the share of the poor, and its errors do not show that. Add predictors of households, or use a Fay-Herriot model. Compare with the direct estimates.</source>
<translation>Ningún predictor varía entre los hogares de una misma área o conglomerado. Un modelo así puede errar en la dispersión de los ingresos, lo que sesga la proporción de pobres, y sus errores no lo muestran. Agregue predictores de los hogares o use un modelo Fay-Herriot. Compare con las estimaciones directas.</translation>
</message>
<message>
<source>{keep} applies only to the lasso. Choose that in {select}, or leave this empty.</source>
<translation>{keep} solo se aplica al lasso. Elíjalo en {select}, o deje esto vacío.</translation>
</message>
<message>
<source>{keep} names fields that are not among the predictors or covariates: {names}. Add them there.</source>
<translation>{keep} nombra campos que no están entre los predictores ni las covariables: {names}. Agréguelos allí.</translation>
</message>
<message>
<source>The census does not give every area's mean of these predictors, so their means are not used: {names}.</source>
<translation>El censo no da la media de estos predictores en todas las áreas, así que sus medias no se usan: {names}.</translation>
</message>
<message>
<source>These candidates were left out, because they are empty for over 10% of the people in the census, or have categories that the survey lacks: {names}.</source>
<translation>Se excluyeron estos candidatos porque están vacíos para más del 10% de las personas del censo, o tienen categorías que faltan en la encuesta: {names}.</translation>
</message>
<message>
<source>{count} candidates were left out, because they differ between the survey and the census: {names}.</source>
<translation>Se excluyeron {count} candidatos porque difieren entre la encuesta y el censo: {names}.</translation>
</message>
<message>
<source>The households' variance runs from {lowest:.2f} to {highest:.2f} times their average (alpha model: R2 {r2:.3f}, p {p_value:.2g}).</source>
<translation>La varianza de los hogares va de {lowest:.2f} a {highest:.2f} veces su promedio (modelo alfa: R2 {r2:.3f}, p {p_value:.2g}).</translation>
</message>
<message>
<source>That may be due to chance. Leave the predictors of the variance out.</source>
<translation>Eso puede deberse al azar. Excluya los predictores de la varianza.</translation>
</message>
<message>
<source>The median is too close to 0 for a relative poverty line. Give a fixed line.</source>
<translation>La mediana está demasiado cerca de 0 para una línea de pobreza relativa. Indique una línea fija.</translation>
</message>
<message>
<source>R2 is {r2_marginal:.3f} for the predictors, and {r2_conditional:.3f} with the area effects. Of what the predictors leave unexplained, a share of {icc:.3f} is between areas (ICC).</source>
<translation>El R2 es {r2_marginal:.3f} con los predictores, y {r2_conditional:.3f} con los efectos de área. De lo que los predictores dejan sin explicar, una proporción de {icc:.3f} se da entre áreas (ICC).</translation>
</message>
<message>
<source>Residuals</source>
<translation>Residuos</translation>
</message>
<message>
<source>{name}: skewness {skew:.2f} and kurtosis {kurtosis:.2f}; a normal distribution has 0 and 3.</source>
<translation>{name}: asimetría {skew:.2f} y curtosis {kurtosis:.2f}; una distribución normal tiene 0 y 3.</translation>
</message>
<message>
<source>The model assumes normality, so estimates may be biased and errors too small. Look for outliers in the Q-Q plots under “Model checks” in the report, try another transformation, or compare with M-quantile estimates.</source>
<translation>El modelo supone normalidad, así que las estimaciones pueden estar sesgadas y los errores ser demasiado pequeños. Busque valores atípicos en los gráficos Q-Q de “Verificaciones del modelo”, en el informe, pruebe otra transformación o compare con las estimaciones por M-cuantiles.</translation>
</message>
<message>
<source>The model allows for a long tail, but not for wrong values. Look for outliers in the Q-Q plots under “Model checks” in the report.</source>
<translation>El modelo admite una cola larga, pero no valores erróneos. Busque valores atípicos en los gráficos Q-Q del informe, en “Verificaciones del modelo”.</translation>
</message>
<message>
<source>Transformation “{name}”: log-likelihood {loglik:.1f}, R2 {r2:.3f}, residual skewness {skew_unit:.2f} and kurtosis {kurt_unit:.2f}.</source>
<translation>Transformación “{name}”: log-verosimilitud {loglik:.1f}, R2 {r2:.3f}, residuos con asimetría {skew_unit:.2f} y curtosis {kurt_unit:.2f}.</translation>
</message>
<message>
<source>The transformation “{best}” fits the survey clearly better than “{chosen}”. Try it, and compare.</source>
<translation>La transformación “{best}” se ajusta a la encuesta claramente mejor que “{chosen}”. Pruébela y compare.</translation>
</message>
<message>
<source>Test for informative weights: t is {0:.2f}, {1:.2f} and {2:.2f} for residuals, their squares and cubes.</source>
<translation>Prueba de factores de expansión informativos: t es {0:.2f}, {1:.2f} y {2:.2f} para los residuos, sus cuadrados y sus cubos.</translation>
</message>
<message>
<source>There is no sign that the weights matter to the model.</source>
<translation>No hay indicios de que los factores de expansión importen para el modelo.</translation>
</message>
<message>
<source>The weights matter, and the model uses them.</source>
<translation>Los factores de expansión importan, y el modelo los usa.</translation>
</message>
<message>
<source>A value beyond ±1.96 means that the weights matter. {switch}, and compare.</source>
<translation>Un valor más allá de ±1.96 indica que los factores de expansión importan. {switch} y compare.</translation>
</message>
<message>
<source>The logistic model has no effects for clusters, so its limits are too narrow where neighbours are similar. Compare with the unit-level model, which allows for clusters.</source>
<translation>El modelo logístico no tiene efectos de conglomerado, así que sus límites son demasiado estrechos cuando los vecinos son similares. Compare con el modelo a nivel de unidad, que toma en cuenta los conglomerados.</translation>
</message>
<message>
<source>each area has one cluster, so the effects of clusters and areas can't be separated. The model has effects for areas only (one-fold), and its limits are too narrow if an area's clusters differ.</source>
<translation>cada área tiene un solo conglomerado, así que no se pueden separar los efectos de conglomerado y de área. El modelo solo tiene efectos de área (un nivel), y sus límites son demasiado estrechos si los conglomerados de un área difieren.</translation>
</message>
<message>
<source>the outcome does not vary within clusters, so the model has effects for areas only (one-fold).</source>
<translation>la variable de interés no varía dentro de los conglomerados, así que el modelo solo tiene efectos de área (un nivel).</translation>
</message>
<message>
<source>{count} of the survey's {total} clusters were found in the census, by area and code.</source>
<translation>{count} de los {total} conglomerados de la encuesta se encontraron en el censo, por área y código.</translation>
</message>
<message>
<source>So few matches may be due to chance, so none was linked. Check that both use the same codes.</source>
<translation>Tan pocas coincidencias pueden deberse al azar, así que no se vinculó ninguno. Compruebe que ambos usen los mismos códigos.</translation>
</message>
<message>
<source>The census has no cluster codes, so the errors assume that a cluster has about {size} households. That matters most in small areas without a sample. If the census has the codes, name their field.</source>
<translation>El censo no tiene códigos de conglomerado, así que los errores suponen que un conglomerado tiene unos {size} hogares. Eso importa sobre todo en las áreas pequeñas sin muestra. Si el censo tiene los códigos, indique su campo.</translation>
</message>
<message>
<source>the census empirical best predictor of a nested-error model</source>
<translation>el mejor predictor empírico censal de un modelo de errores anidados</translation>
</message>
<message>
<source>The model was logistic, with an effect for each area and none for clusters.</source>
<translation>El modelo fue logístico, con un efecto para cada área y ninguno para los conglomerados.</translation>
</message>
<message>
<source>The outcome was modelled as normal scores, and transformed back to match the survey.</source>
<translation>La variable de interés se modeló como puntajes normales y se devolvió a su escala de modo que concuerde con la encuesta.</translation>
</message>
<message>
<source>Residuals could have a long tail, and a spread that differs between areas.</source>
<translation>Los residuos podían tener una cola larga y una dispersión distinta entre áreas.</translation>
</message>
<message>
<source>The outcome's transformation was “{name}”.</source>
<translation>La transformación de la variable de interés fue “{name}”.</translation>
</message>
<message>
<source>The model had effects for areas and for the clusters in them ({source}).</source>
<translation>El modelo tuvo efectos para las áreas y para los conglomerados dentro de ellas ({source}).</translation>
</message>
<message>
<source>The survey's clusters were linked to those of the census.</source>
<translation>Los conglomerados de la encuesta se vincularon con los del censo.</translation>
</message>
<message>
<source>No cluster was linked to the census.</source>
<translation>Ningún conglomerado se vinculó con el censo.</translation>
</message>
<message>
<source>The model had an effect for each area, and none for clusters.</source>
<translation>El modelo tuvo un efecto para cada área y ninguno para los conglomerados.</translation>
</message>
<message>
<source>A household's variance depended on {names} (the alpha model; {source}).</source>
<translation>La varianza de un hogar dependió de {names} (el modelo alfa; {source}).</translation>
</message>
<message>
<source>The variances were fitted by Henderson's third method.</source>
<translation>Las varianzas se estimaron con el método III de Henderson.</translation>
</message>
<message>
<source>An area's effect could depend on the logarithm of its population.</source>
<translation>El efecto de un área podía depender del logaritmo de su población.</translation>
</message>
<message>
<source>Coefficients and effects used the survey's weights.</source>
<translation>Los coeficientes y los efectos se estimaron con los factores de expansión de la encuesta.</translation>
</message>
<message>
<source>Each replicate drew the model's parameters and a population given the survey ({source}), with a spread of households that could differ between areas.</source>
<translation>Cada réplica extrajo los parámetros del modelo y una población condicionados a la encuesta ({source}), con una dispersión de los hogares que podía variar entre áreas.</translation>
</message>
<message>
<source>The census's clusters were not used, as the model has no effects for clusters.</source>
<translation>No se usaron los conglomerados del censo, porque el modelo no tiene efectos de conglomerado.</translation>
</message>
<message>
<source>To repeat census rows, name the census's weight field, which says how often.</source>
<translation>Para repetir las filas del censo, indique su campo de factor de expansión, que dice cuántas veces.</translation>
</message>
<message>
<source>The number of simulations can't be negative.</source>
<translation>El número de simulaciones no puede ser negativo.</translation>
</message>
<message>
<source>The logistic model for a 0/1 outcome has no variance to predict. Leave {name} empty.</source>
<translation>El modelo logístico para una variable 0/1 no tiene varianza que predecir. Deje vacío {name}.</translation>
</message>
<message>
<source>The logistic model for a 0/1 outcome has no weighted form. {switch}.</source>
<translation>El modelo logístico para una variable 0/1 no tiene versión ponderada. {switch}.</translation>
</message>
<message>
<source>The logistic model does not use the survey's weights. The direct estimates do.</source>
<translation>El modelo logístico no usa los factores de expansión de la encuesta. Las estimaciones directas sí.</translation>
</message>
<message>
<source>A census row has an average weight of {weight:.0f}, but gets one income, like one household. {switch} if each row represents several similar households. Otherwise the errors, the Gini and the quantiles will be wrong.</source>
<translation>Una fila del censo tiene en promedio un factor de expansión de {weight:.0f}, pero recibe un solo ingreso, como un hogar. {switch} si cada fila representa a varios hogares similares. De lo contrario, los errores, el Gini y los cuantiles serán incorrectos.</translation>
</message>
<message>
<source>{count} rows are 0 or negative (the lowest is {lowest:.7g}), so {shift:.7g} was added to every value before the transformation and subtracted afterwards.</source>
<translation>{count} filas son 0 o negativas (el mínimo es {lowest:.7g}), así que se sumó {shift:.7g} a cada valor antes de la transformación y se restó después.</translation>
</message>
<message>
<source>The log transformation turns them into outliers. Log-shift and Box-Cox handle them better.</source>
<translation>La transformación logarítmica las convierte en valores atípicos. El logaritmo desplazado y Box-Cox las manejan mejor.</translation>
</message>
<message>
<source>The log-shift adds {shift:.7g}.</source>
<translation>El logaritmo desplazado suma {shift:.7g}.</translation>
</message>
<message>
<source>The Box-Cox power is {power:.4f}.</source>
<translation>La potencia de Box-Cox es {power:.4f}.</translation>
</message>
<message>
<source>The Box-Cox power is at the end of its range, so no power suits this outcome well.</source>
<translation>La potencia de Box-Cox está en el extremo de su rango, así que ninguna potencia se adapta bien a esta variable de interés.</translation>
</message>
<message>
<source>Under a negative Box-Cox power, incomes have no finite mean. They were capped at {cap:.4g}, {times} times the survey's highest. Compare the mean, Gini and quintile share ratio with those of the log transformation.</source>
<translation>Con una potencia de Box-Cox negativa, los ingresos no tienen media finita. Se acotaron en {cap:.4g}, {times} veces el máximo de la encuesta. Compare la media, el Gini y la razón de quintiles con los de la transformación logarítmica.</translation>
</message>
<message>
<source>{count} survey rows have much influence on the coefficients. Check their values for mistakes.</source>
<translation>{count} filas de la encuesta influyen mucho en los coeficientes. Revise si sus valores tienen errores.</translation>
</message>
<message>
<source>These areas have much influence on the coefficients (Cook's distance): {areas}.</source>
<translation>Estas áreas influyen mucho en los coeficientes (distancia de Cook): {areas}.</translation>
</message>
<message>
<source>The survey shows no differences between areas beyond those of the predictors, so every estimate comes only from the predictors. The errors allow for differences that the survey is too small to show.</source>
<translation>La encuesta no muestra diferencias entre áreas más allá de las de los predictores, así que todas las estimaciones provienen solo de los predictores. Los errores toman en cuenta las diferencias que la encuesta, por su tamaño, no alcanza a mostrar.</translation>
</message>
<message>
<source>The variance between areas is estimated at 0, from {rows} rows in {areas} areas. Every estimate then comes only from the predictors, and its error is probably too small.</source>
<translation>La varianza entre áreas se estima en 0, con {rows} filas en {areas} áreas. Cada estimación proviene entonces solo de los predictores, y su error es probablemente demasiado pequeño.</translation>
</message>
<message>
<source>Only {count} areas have a sample, so the variance between areas and all errors are only approximate.</source>
<translation>Solo {count} áreas tienen muestra, así que la varianza entre áreas y todos los errores son solo aproximados.</translation>
</message>
<message>
<source>These areas have over {limit} households, too many to simulate: {areas}. Check the weights.</source>
<translation>Estas áreas tienen más de {limit} hogares, demasiados para simular: {areas}. Revise los factores de expansión.</translation>
</message>
<message>
<source>In {count} areas the estimated mean is outside the range of the survey's outcome: {areas}. Look for extreme predictors in the census, or choose another transformation.</source>
<translation>En {count} áreas, la media estimada está fuera del rango de la variable de interés en la encuesta: {areas}. Busque predictores extremos en el censo, o elija otra transformación.</translation>
</message>
<message>
<source>“{name}” or its error is not defined in {count} areas, because they have too few rows, or incomes of 0 or less.</source>
<translation>“{name}” o su error no está definido en {count} áreas, porque tienen muy pocas filas, o ingresos de 0 o menos.</translation>
</message>
<message>
<source>the logistic model did not converge. Use fewer predictors, or merge rare categories.</source>
<translation>el modelo logístico no convergió. Use menos predictores o agrupe las categorías poco frecuentes.</translation>
</message>
<message>
<source>These predictors or categories predict the outcome exactly for some survey rows, so their effect is infinite and the errors are too small: {names}. Merge rare categories, or leave the predictor out.</source>
<translation>Estos predictores o categorías predicen exactamente la variable de interés en algunas filas de la encuesta, así que su efecto es infinito y los errores son demasiado pequeños: {names}. Agrupe las categorías poco frecuentes o excluya el predictor.</translation>
</message>
<message>
<source>None</source>
<translation>Ninguna</translation>
</message>
<message>
<source>Log</source>
<translation>Logaritmo</translation>
</message>
<message>
<source>Log-shift</source>
<translation>Logaritmo desplazado</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Puntajes normales</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>“{table}” must hold each area's mean of: {names}. Give its fields the same names, choose one covariate for each in this order, or give a census.</source>
<translation>“{table}” debe contener la media de cada área de: {names}. Dé a sus campos los mismos nombres, elija una covariable para cada uno en este orden, o indique un censo.</translation>
</message>
<message>
<source>The areas' means of the predictors are read as: {pairs}.</source>
<translation>Las medias de los predictores por área se leen así: {pairs}.</translation>
</message>
<message>
<source>Each area's people are counted from its field “{field}”, and its groups from “{table}”.</source>
<translation>La población de cada área se toma de su campo “{field}”, y sus grupos de “{table}”.</translation>
</message>
<message>
<source>{count} groups have people in only one of “{survey}” and “{table}”: {groups}. Merge each with a similar group in both.</source>
<translation>{count} grupos tienen personas solo en una de las tablas “{survey}” y “{table}”: {groups}. Junte cada uno con un grupo similar en ambas.</translation>
</message>
<message>
<source>The areas' means are far from the survey's for: {names}. Check that they are means, not totals, and have the same unit.</source>
<translation>Las medias de las áreas distan mucho de las de la encuesta en: {names}. Compruebe que sean medias, no totales, y que tengan la misma unidad.</translation>
</message>
<message>
<source>{count} rows name no area. Give them one, or empty the field.</source>
<translation>{count} filas no indican un área. Asígneles una o deje vacío el campo.</translation>
</message>
<message>
<source>an indirect estimator that uses a regression</source>
<translation>un estimador indirecto que usa una regresión</translation>
</message>
<message>
<source>{count} areas have no sample, and so no survey-regression estimate: {areas}.</source>
<translation>{count} áreas no tienen muestra ni, por tanto, estimación por regresión muestral: {areas}.</translation>
</message>
<message>
<source>The regression is linear, and gave {count} shares outside 0 to 1. They were cut off there: {areas}.</source>
<translation>La regresión es lineal y dio {count} proporciones fuera del rango de 0 a 1. Se truncaron en esos límites: {areas}.</translation>
</message>
<message>
<source>Post-stratify with groups and their population table alone: no predictors or census.</source>
<translation>Posestratifique solo con los grupos y su tabla de población: sin predictores ni censo.</translation>
</message>
<message>
<source>The census or the groups give the areas' means already. Leave the covariates empty.</source>
<translation>El censo o los grupos ya dan las medias de las áreas. Deje vacías las covariables.</translation>
</message>
<message>
<source>Choose the areas, which hold the means of the predictors, or else a census.</source>
<translation>Elija las áreas, que contienen las medias de los predictores, o bien un censo.</translation>
</message>
<message>
<source>{count} areas have more survey rows than population: {areas}. Count the population in the survey's unit, and give a census sample its weight.</source>
<translation>{count} áreas tienen más filas en la encuesta que población: {areas}. Cuente la población en la unidad de la encuesta y, si usa una muestra censal, indique su factor de expansión.</translation>
</message>
<message>
<source>This estimator needs each area's population. Choose that field, or give a census.</source>
<translation>Este estimador necesita la población de cada área. Elija ese campo o indique un censo.</translation>
</message>
<message>
<source>Poisson sampling needs weights of 1 or more that add up to the population, and no clusters.</source>
<translation>El muestreo de Poisson requiere factores de expansión de 1 o más que sumen la población, y que no haya conglomerados.</translation>
</message>
<message>
<source>The weights add up to {weights:.6g} and the population to {people:.6g}, so they were scaled to it.</source>
<translation>Los factores de expansión suman {weights:.6g} y la población {people:.6g}, así que se reescalaron a esta.</translation>
</message>
<message>
<source>The rows left out hold {percent:.3g}% of the weight. To compensate, the other weights were multiplied by {factor:.4g} in every area.</source>
<translation>Las filas excluidas representan el {percent:.3g}% del total expandido. Para compensarlo, los demás factores de expansión se multiplicaron por {factor:.4g} en todas las áreas.</translation>
</message>
<message>
<source>If some areas or groups lost more than others, divide by the sum of the weights instead.</source>
<translation>Si algunas áreas o grupos perdieron más que otros, divida mejor por la suma de los factores de expansión.</translation>
</message>
<message>
<source>“se” leaves out the bias of synthetic estimates. The limits and quality follow “rmse”, which includes it.</source>
<translation>“se” no incluye el sesgo de las estimaciones sintéticas. Los límites y la calidad se basan en “rmse”, que sí lo incluye.</translation>
</message>
<message>
<source>No area has two clusters, so the bias of the synthetic estimates can't be measured.</source>
<translation>Ningún área tiene dos conglomerados, así que no se puede medir el sesgo de las estimaciones sintéticas.</translation>
</message>
<message>
<source>The sample shows no bias in the synthetic estimates, so their errors are likely too small.</source>
<translation>La muestra no revela sesgo en las estimaciones sintéticas, así que sus errores probablemente son demasiado pequeños.</translation>
</message>
<message>
<source>Synthetic estimates differ from their areas' true values by about {bias:.3g}. That is an average, not each area's own.</source>
<translation>Las estimaciones sintéticas difieren de los valores verdaderos de sus áreas en alrededor de {bias:.3g}. Es un promedio, no la diferencia de cada área.</translation>
</message>
<message>
<source>The nested-error model does not use the weights or the design; the direct estimates do.</source>
<translation>El modelo de errores anidados no usa los factores de expansión ni el diseño muestral; las estimaciones directas sí.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so all {count} estimates come from the predictors alone, and their errors are likely too small.</source>
<translation>La varianza entre áreas se estima en cero, así que las {count} estimaciones provienen solo de los predictores y sus errores probablemente son demasiado pequeños.</translation>
</message>
<message>
<source>Without replicates, the estimates have no errors.</source>
<translation>Sin réplicas, las estimaciones no tienen errores.</translation>
</message>
<message>
<source>Variance between areas: {sigma2_u:.4g}; within them: {sigma2_e:.4g}.</source>
<translation>Varianza entre áreas: {sigma2_u:.4g}; dentro de ellas: {sigma2_e:.4g}.</translation>
</message>
<message>
<source>M-quantile regression applied to the census</source>
<translation>regresión M-cuantílica aplicada al censo</translation>
</message>
<message>
<source>Choose at least one simulation.</source>
<translation>Elija al menos una simulación.</translation>
</message>
<message>
<source>{count} rows are negative. The mean allows for that, but all other indicators treat negative incomes as 0.</source>
<translation>{count} filas son negativas. La media lo toma en cuenta, pero todos los demás indicadores tratan los ingresos negativos como 0.</translation>
</message>
<message>
<source>These areas are treated as fully counted, with no sampling: {areas}.</source>
<translation>Estas áreas se tratan como enumeradas por completo, sin muestreo: {areas}.</translation>
</message>
<message>
<source>Without replicates, {count} of the {total} results have no error.</source>
<translation>Sin réplicas, {count} de los {total} resultados no tienen medida de error.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so the errors of the {count} areas without a sample are likely too small.</source>
<translation>La varianza entre áreas se estima en cero, así que los errores de las {count} áreas sin muestra probablemente son demasiado pequeños.</translation>
</message>
<message>
<source>The predictors give the outcome exactly in over half of the rows, so the M-quantiles have no scale. Check that the outcome is an amount that varies, and that no predictor repeats it.</source>
<translation>Los predictores dan exactamente la variable de interés en más de la mitad de las filas, así que los M-cuantiles no tienen escala. Compruebe que la variable sea una cantidad que varía y que ningún predictor la repita.</translation>
</message>
<message>
<source>The M-quantile fit did not converge, especially for: {names}. With a 0/1 outcome this happens when a predictor or a category predicts the outcome exactly. Leave it out, or merge the category with another.</source>
<translation>El ajuste por M-cuantiles no convergió, sobre todo en: {names}. Con una variable 0/1, esto ocurre cuando un predictor o una categoría la predice exactamente. Excluya el predictor o junte la categoría con otra.</translation>
</message>
<message>
<source>The errors are rough: the logistic model behind them did not converge. This happens when the outcome hardly varies within areas. Compare with direct estimates.</source>
<translation>Los errores son aproximados: el modelo logístico en que se basan no convergió. Esto ocurre cuando la variable de interés apenas varía dentro de las áreas. Compare con las estimaciones directas.</translation>
</message>
<message>
<source>The survey has {rows} usable rows in {areas} areas. To separate variation between areas from variation within them, the model needs two areas or more, and areas with several rows. Check the area field.</source>
<translation>La encuesta tiene {rows} filas utilizables en {areas} áreas. Para separar la variación entre áreas de la variación dentro de ellas, el modelo necesita dos áreas o más, y áreas con varias filas. Revise el campo de área.</translation>
</message>
<message>
<source>The outcome follows exactly from the predictors and the area, so there is nothing to model. Check that the outcome varies within areas, and that no predictor repeats it.</source>
<translation>La variable de interés se deduce exactamente de los predictores y del área, así que no hay nada que modelar. Compruebe que varíe dentro de las áreas y que ningún predictor la repita.</translation>
</message>
<message>
<source>usable survey rows</source>
<translation>filas utilizables de la encuesta</translation>
</message>
<message>
<source>it is {value:g} in every usable row. Check the field.</source>
<translation>es {value:g} en todas las filas utilizables. Revise el campo.</translation>
</message>
<message>
<source>the outcome and the area can't also be predictors. Remove this field from the predictors.</source>
<translation>la variable de interés y el área no pueden ser también predictores. Quite este campo de los predictores.</translation>
</message>
<message>
<source>{values} was taken as a category. If it means missing, empty it in the survey and the census.</source>
<translation>{values} se tomó como una categoría. Si significa dato faltante, déjelo vacío en la encuesta y en el censo.</translation>
</message>
<message>
<source>Several Dask workers stopped unexpectedly on the same piece of work. Give the workers more memory.</source>
<translation>Varios procesos de trabajo de Dask se detuvieron inesperadamente en la misma tarea. Asígneles más memoria.</translation>
</message>
<message>
<source>A scheduler needs Dask. Leave the scheduler empty to work on this computer, or install it.</source>
<translation>Un planificador necesita Dask. Deje vacío el planificador para trabajar en este equipo, o instale Dask.</translation>
</message>
<message>
<source>No Dask scheduler answers at {address}. Check the address, such as tcp://127.0.0.1:8786, and that “dask scheduler” is running there, or leave it empty to work on this computer. The reason given: {reason}</source>
<translation>Ningún planificador de Dask responde en {address}. Revise la dirección, por ejemplo tcp://127.0.0.1:8786, y que “dask scheduler” se esté ejecutando allí, o déjela vacía para trabajar en este equipo. Motivo indicado: {reason}</translation>
</message>
<message>
<source>The Dask scheduler and all its workers need SmallArea {version} installed as a Python package. Install it on: {machines}.</source>
<translation>El planificador de Dask y todos sus procesos de trabajo necesitan SmallArea {version} instalado como paquete de Python. Instálelo en: {machines}.</translation>
</message>
<message>
<source>The Dask scheduler at {address} has no workers. Start some with “dask worker {address}”.</source>
<translation>El planificador de Dask en {address} no tiene procesos de trabajo. Inicie algunos con “dask worker {address}”.</translation>
</message>
<message>
<source>The connection to the Dask scheduler at {address} was lost. Check that it runs, and start again.</source>
<translation>Se perdió la conexión con el planificador de Dask en {address}. Compruebe que esté en ejecución y vuelva a empezar.</translation>
</message>
<message>
<source>Only {count} areas have data, too few for an automatic choice of covariates. Name a few covariates, and turn {select} off.</source>
<translation>Solo {count} áreas tienen datos, muy pocas para una selección automática de covariables. Indique unas pocas covariables y desactive {select}.</translation>
</message>
<message>
<source>This model can't predict a time without data. Leave out areas instead.</source>
<translation>Este modelo no puede predecir un período sin datos. Excluya áreas en su lugar.</translation>
</message>
<message>
<source>“{layer}” has no geometry. Choose a map layer, not a table.</source>
<translation>“{layer}” no tiene geometría. Elija una capa del mapa, no una tabla.</translation>
</message>
<message>
<source>{name} is needed, and was not given.</source>
<translation>Se necesita {name}, y no se indicó.</translation>
</message>
<message>
<source>The population is assumed to be the same at every time.</source>
<translation>Se supone que la población es la misma en todos los períodos.</translation>
</message>
<message>
<source>A spatial effect needs neighbours, and “{table}” has no polygons to find them from. Choose polygons as the areas, give a table of neighbours, or choose a model that is not spatial.</source>
<translation>Un efecto espacial necesita áreas vecinas, y “{table}” no tiene polígonos con los que encontrarlas. Elija polígonos como áreas, indique una tabla de áreas vecinas o elija un modelo no espacial.</translation>
</message>
<message>
<source>A spatial effect needs polygons or a table of neighbours. Give one, or set spatial=False.</source>
<translation>Un efecto espacial requiere polígonos o una tabla de vecinos. Indique una de las dos cosas, o defina spatial=False.</translation>
</message>
<message>
<source>The fit was made with these fields of the areas: {fields}. Give the areas that have them.</source>
<translation>El ajuste se hizo con estos campos de las áreas: {fields}. Indique las áreas que los tienen.</translation>
</message>
<message>
<source>“{table}” lacks some of the fit's areas. Give them all.</source>
<translation>A “{table}” le faltan algunas áreas del ajuste. Indíquelas todas.</translation>
</message>
<message>
<source>This fit was made from a survey, and holds none of its rows. Give the survey again.</source>
<translation>Este ajuste se hizo con una encuesta y no guarda ninguna de sus filas. Vuelva a indicar la encuesta.</translation>
</message>
<message>
<source>This fit's clusters were placed by their points. Give the cluster points again.</source>
<translation>Los conglomerados de este ajuste se ubicaron por sus puntos. Indique de nuevo los puntos de los conglomerados.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”, from which the fit read each row's area. Give the survey that the fit was made from. If its clusters were placed by their points, run {tool}.</source>
<translation>“{table}” no tiene el campo “{field}”, del que el ajuste leyó el área de cada fila. Indique la encuesta con la que se hizo el ajuste. Si sus conglomerados se ubicaron por sus puntos, ejecute {tool}.</translation>
</message>
<message>
<source>Assign clusters to areas</source>
<translation>Asignar conglomerados a áreas</translation>
</message>
<message>
<source>This fit was made from a table of direct estimates. Give that table again.</source>
<translation>Este ajuste se hizo con una tabla de estimaciones directas. Vuelva a indicar esa tabla.</translation>
</message>
<message>
<source>Predictors were chosen by the lasso, and then reduced by variance inflation ({source}).</source>
<translation>Los predictores se seleccionaron con el lasso y luego se redujeron según la inflación de la varianza ({source}).</translation>
</message>
<message>
<source>Stepwise selection kept: {kept}. It left out: {dropped}. The errors do not allow for this choice.</source>
<translation>La selección por pasos conservó: {kept}. Excluyó: {dropped}. Los errores no toman en cuenta esta selección.</translation>
</message>
<message>
<source>The lasso chose {count} of {total} candidates, by cross-validation in {folds} folds.</source>
<translation>El lasso eligió {count} de {total} candidatos, por validación cruzada con {folds} particiones.</translation>
</message>
<message>
<source>Left out because others predict them too well (variance inflation above {limit:g}): {names}.</source>
<translation>Excluidos porque otros los predicen demasiado bien (inflación de la varianza mayor que {limit:g}): {names}.</translation>
</message>
<message>
<source>Left out because they are not significant in the model (p above {limit:.2g}): {names}.</source>
<translation>Excluidos porque no son significativos en el modelo (p mayor que {limit:.2g}): {names}.</translation>
</message>
<message>
<source>Added because they are highly significant (p below {limit:.2g}): {names}.</source>
<translation>Agregados porque son muy significativos (p menor que {limit:.2g}): {names}.</translation>
</message>
<message>
<source>Selection kept: {kept}. The errors do not allow for this choice.</source>
<translation>La selección conservó: {kept}. Los errores no toman en cuenta esta selección.</translation>
</message>
<message>
<source>No candidate clearly helps to predict the outcome, so the model has none.</source>
<translation>Ningún candidato ayuda claramente a predecir la variable de interés, así que el modelo no tiene ninguno.</translation>
</message>
<message>
<source>Cluster points are placed in polygons. Choose polygons as the areas.</source>
<translation>Los puntos de los conglomerados se asignan a polígonos. Elija polígonos como áreas.</translation>
</message>
<message>
<source>the area found for each cluster is saved under this name. Rename the field, or choose it as the area.</source>
<translation>el área encontrada para cada conglomerado se guarda con este nombre. Cambie el nombre del campo, o elíjalo como área.</translation>
</message>
<message>
<source>“{table}” needs a field “{field}”, as in the other inputs. Add it, or rename its own.</source>
<translation>“{table}” necesita un campo “{field}”, como en las demás entradas. Agréguelo o cambie el nombre del que tiene.</translation>
</message>
<message>
<source>The point is at (0, 0).</source>
<translation>El punto está en (0, 0).</translation>
</message>
<message>
<source>There is no point.</source>
<translation>No hay punto.</translation>
</message>
<message>
<source>The source of the point is MIS (missing).</source>
<translation>La fuente del punto es MIS (faltante).</translation>
</message>
<message>
<source>The coordinates are not a valid location.</source>
<translation>Las coordenadas no son una ubicación válida.</translation>
</message>
<message>
<source>Clusters whose coordinates are not valid are treated as having no location ({count}): {ids}.</source>
<translation>Los conglomerados con coordenadas no válidas se tratan como sin ubicación ({count}): {ids}.</translation>
</message>
<message>
<source>none of its values ({values}) is in field “{field}” of “{layer}” ({ids}). Choose the two fields that hold the same cluster numbers.</source>
<translation>ninguno de sus valores ({values}) está en el campo “{field}” de “{layer}” ({ids}). Elija los dos campos que contienen los mismos números de conglomerado.</translation>
</message>
<message>
<source>clusters without a row in “{layer}” have no location ({count}): {ids}.</source>
<translation>los conglomerados sin fila en “{layer}” no tienen ubicación ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters of “{layer}” that no survey row names ({count}): {ids}.</source>
<translation>Conglomerados de “{layer}” que no aparecen en ninguna fila de la encuesta ({count}): {ids}.</translation>
</message>
<message>
<source>there is no id in rows {rows}. Give each cluster an id, or delete those rows.</source>
<translation>no hay ID en las filas {rows}. Asigne un ID a cada conglomerado o elimine esas filas.</translation>
</message>
<message>
<source>these cluster ids occur more than once: {ids}. Choose a field that is unique, or keep one point for each cluster.</source>
<translation>estos ID de conglomerado aparecen más de una vez: {ids}. Elija un campo de valores únicos o conserve un solo punto por conglomerado.</translation>
</message>
<message>
<source>Centroids</source>
<translation>Centroides</translation>
</message>
<message>
<source>“{layer}” holds lines or polygons. Choose a point layer, or make one with {tool}.</source>
<translation>“{layer}” contiene líneas o polígonos. Elija una capa de puntos o cree una con {tool}.</translation>
</message>
<message>
<source>these clusters are multipoints with several locations: {ids}. Keep one point for each, or make one with {tool}.</source>
<translation>estos conglomerados son multipuntos con varias ubicaciones: {ids}. Conserve un punto para cada uno o créelo con {tool}.</translation>
</message>
<message>
<source>People and clusters there belong to both areas. Correct the layer, or filter out the extra polygons.</source>
<translation>Las personas y los conglomerados que están allí pertenecen a ambas áreas. Corrija la capa o excluya con un filtro los polígonos sobrantes.</translation>
</message>
<message>
<source>Pairs of areas in “{layer}” that have the same polygon ({count}): {pairs}.</source>
<translation>Pares de áreas de “{layer}” que tienen el mismo polígono ({count}): {pairs}.</translation>
</message>
<message>
<source>Pairs of areas in “{layer}” that overlap ({count}), with the share of the smaller area: {pairs}.</source>
<translation>Pares de áreas de “{layer}” que se superponen ({count}), con la proporción del área más pequeña: {pairs}.</translation>
</message>
<message>
<source>“{layer}” has coordinates that are not valid in its CRS: {places}. Assign the CRS that the coordinates are really in, and check that x and y are not swapped.</source>
<translation>“{layer}” tiene coordenadas que no son válidas en su SRC: {places}. Asigne el SRC en el que realmente están las coordenadas, y compruebe que x e y no estén intercambiadas.</translation>
</message>
<message>
<source>it is empty in {count} rows. Give each link both of its areas, or delete it.</source>
<translation>está vacío en {count} filas. Indique las dos áreas de cada vínculo o elimínelo.</translation>
</message>
<message>
<source>{links} links join {count} areas.</source>
<translation>{links} vínculos unen {count} áreas.</translation>
</message>
<message>
<source>Areas without a neighbour ({count}): {areas}. A spatial model still estimates them: each gets an independent effect, and uses only the covariates and the overall level.</source>
<translation>Áreas sin vecinas ({count}): {areas}. Un modelo espacial las estima de todos modos: cada una recibe un efecto independiente y usa solo las covariables y el nivel general.</translation>
</message>
<message>
<source>The areas form {count} separate groups, and a spatial model smooths within each. Not connected to the largest group: {groups}.</source>
<translation>Las áreas forman {count} grupos separados, y un modelo espacial suaviza dentro de cada uno. Sin conexión con el grupo más grande: {groups}.</translation>
</message>
<message>
<source>Choose either {first} or {second}, not both.</source>
<translation>Elija {first} o {second}, no ambos.</translation>
</message>
<message>
<source>it lacks these source areas: {areas}. Add their rows, or filter them out of “{table}”.</source>
<translation>le faltan estas áreas de origen: {areas}. Agregue sus filas, o exclúyalas de “{table}” con un filtro.</translation>
</message>
<message>
<source>it is empty in rows {rows}. Fill them in, or delete them.</source>
<translation>está vacío en las filas {rows}. Complételas o elimínelas.</translation>
</message>
<message>
<source>{count} rows of “{table}” repeat a pair of areas. Each pair counts once.</source>
<translation>{count} filas de “{table}” repiten un par de áreas. Cada par cuenta una sola vez.</translation>
</message>
<message>
<source>{count} rows repeat a pair of areas, and their values were added to that pair's.</source>
<translation>{count} filas repiten un par de áreas, y sus valores se sumaron a los de ese par.</translation>
</message>
<message>
<source>rows {rows} have the same areas and value as an earlier row. If they are copies, delete them.</source>
<translation>las filas {rows} tienen las mismas áreas y el mismo valor que una fila anterior. Si son copias, elimínelas.</translation>
</message>
<message>
<source>it is 0 in every part of {areas}, so they can't be divided. Correct it, or keep one part.</source>
<translation>es 0 en todas las partes de {areas}, así que no se pueden repartir. Corríjalo, o conserve una sola parte.</translation>
</message>
<message>
<source>it sums to {total:.0f} in every source area, so it holds shares. Choose it as {share}.</source>
<translation>suma {total:.0f} en cada área de origen, así que contiene proporciones. Elíjalo como {share}.</translation>
</message>
<message>
<source>it is the same in all rows of an area, as if it were that area's whole population. It must count only the people who live in both areas of the row.</source>
<translation>es igual en todas las filas de un área, como si fuera la población total de esa área. Debe contar solo a las personas que viven en ambas áreas de la fila.</translation>
</message>
<message>
<source>the shares of each source area must sum to {whole}, and these do not: {sums}.</source>
<translation>las proporciones de cada área de origen deben sumar {whole}, y estas no lo hacen: {sums}.</translation>
</message>
<message>
<source>Add the missing rows, or correct the shares.</source>
<translation>Agregue las filas que faltan, o corrija las proporciones.</translation>
</message>
<message>
<source>They sum correctly in each new area, so they are shares of the new areas. Choose another field.</source>
<translation>Suman correctamente en cada área nueva, así que son proporciones de las áreas nuevas. Elija otro campo.</translation>
</message>
<message>
<source>the shares were read as percentages.</source>
<translation>las proporciones se leyeron como porcentajes.</translation>
</message>
<message>
<source>the shares of these areas sum to nearly {whole}, and were scaled to do so exactly: {areas}.</source>
<translation>las proporciones de estas áreas suman casi {whole}, y se reescalaron para que lo sumen exactamente: {areas}.</translation>
</message>
<message>
<source>These source areas overlap several new areas, and the link table must say how they are divided: {areas}. Set {people} or {share}.</source>
<translation>Estas áreas de origen se superponen con varias áreas nuevas, y la tabla de correspondencias debe indicar cómo se reparten: {areas}. Defina {people} o {share}.</translation>
</message>
<message>
<source>No point of “{clusters}” is in or near “{areas}”: the first is {km:.0f} km away, at longitude {lon:.2f}, latitude {lat:.2f}. Check that both layers show the same country, and that each has the CRS that its coordinates are really in.</source>
<translation>Ningún punto de “{clusters}” está dentro ni cerca de “{areas}”: el primero está a {km:.0f} km, en la longitud {lon:.2f} y la latitud {lat:.2f}. Compruebe que ambas capas muestren el mismo país, y que cada una tenga el SRC en el que realmente están sus coordenadas.</translation>
</message>
<message>
<source>Clusters too far from every area to be given one ({count}): {ids}.</source>
<translation>Conglomerados demasiado lejos de todas las áreas para asignarles una ({count}): {ids}.</translation>
</message>
<message>
<source>These would be in an area if their longitude and latitude were swapped: {ids}.</source>
<translation>Estos estarían en un área si se intercambiaran su longitud y su latitud: {ids}.</translation>
</message>
<message>
<source>Longitude and latitude (x and y) of “{clusters}” seem to be swapped: {outside} of {count} points are outside “{areas}”, but {share:.0%} are inside when swapped.</source>
<translation>La longitud y la latitud (x e y) de “{clusters}” parecen estar intercambiadas: {outside} de {count} puntos están fuera de “{areas}”, pero el {share:.0%} queda dentro al intercambiarlas.</translation>
</message>
<message>
<source>Run the tool “Swap X and Y coordinates” first.</source>
<translation>Ejecute primero la herramienta “Intercambiar coordenadas X e Y”.</translation>
</message>
<message>
<source>Make the points again, with longitude as x.</source>
<translation>Vuelva a crear los puntos, con la longitud como x.</translation>
</message>
<message>
<source>The tolerance must be 0 metres or more, not {value}.</source>
<translation>La tolerancia debe ser de 0 metros o más, no {value}.</translation>
</message>
<message>
<source>Links between areas that don't touch but are within {tolerance:g} m of each other: {count}.</source>
<translation>Vínculos entre áreas que no se tocan, pero están a {tolerance:g} m o menos entre sí: {count}.</translation>
</message>
<message>
<source>These new areas join several source areas, and an average needs their populations: {areas}. Set {of_links} or {of_sources}.</source>
<translation>Estas áreas nuevas unen varias áreas de origen, y para promediarlas se necesita su población: {areas}. Defina {of_links} o {of_sources}.</translation>
</message>
<message>
<source>{count} areas cover only part of a source area, which is assumed to be the same throughout. So their values are less certain than they look. If you have cluster points, estimate again on the new areas.</source>
<translation>{count} áreas cubren solo parte de un área de origen, que se supone homogénea. Por eso sus valores son más inciertos de lo que parecen. Si tiene los puntos de los conglomerados, vuelva a estimar con las áreas nuevas.</translation>
</message>
<message>
<source>No polygon of “{sources}” overlaps one of “{targets}”. Check the two layers and their CRSs.</source>
<translation>Ningún polígono de “{sources}” se superpone con uno de “{targets}”. Revise las dos capas y sus SRC.</translation>
</message>
<message>
<source>No population raster was chosen, so people are assumed to be spread evenly over each area.</source>
<translation>No se eligió un ráster de población, así que se supone que la población se distribuye uniformemente en cada área.</translation>
</message>
<message>
<source>The greatest distance must be 0 metres or more, not {value}.</source>
<translation>La distancia máxima debe ser de 0 metros o más, no {value}.</translation>
</message>
<message>
<source>The parent check needs a parent field in both the areas and the clusters.</source>
<translation>La verificación del área superior requiere un campo de área superior tanto en las áreas como en los conglomerados.</translation>
</message>
<message>
<source>No area is within {metres:g} m.</source>
<translation>No hay ningún área a {metres:g} m o menos.</translation>
</message>
<message>
<source>Its declared parent area is too far away to move it there.</source>
<translation>Su área superior declarada está demasiado lejos para moverlo allí.</translation>
</message>
<message>
<source>Moved to its declared parent area from {area}.</source>
<translation>Se movió de {area} a su área superior declarada.</translation>
</message>
<message>
<source>Several areas match equally well.</source>
<translation>Varias áreas corresponden por igual.</translation>
</message>
<message>
<source>Clusters that match several areas equally well, as on a border or in an overlap ({count}): {ids}. Each went to the area with the lowest id, within its declared parent if it has one.</source>
<translation>Conglomerados que corresponden por igual a varias áreas, como en un límite o una superposición ({count}): {ids}. Cada uno se asignó al área de menor ID, dentro de su área superior declarada si la tiene.</translation>
</message>
<message>
<source>clusters that declare no parent area were not checked ({count}): {ids}.</source>
<translation>no se verificaron los conglomerados que no declaran área superior ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters not known to be urban or rural were treated as rural, so they may be moved farther ({count}): {ids}.</source>
<translation>Los conglomerados de los que no se sabe si son urbanos o rurales se trataron como rurales, así que pueden moverse más lejos ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters placed without a problem: {inside} of {count}.</source>
<translation>Conglomerados ubicados sin problemas: {inside} de {count}.</translation>
</message>
<message>
<source>Clusters in no area, given the nearest one ({count}): {ids}.</source>
<translation>Conglomerados fuera de toda área, asignados a la más cercana ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters without a location, and so without an area ({count}): {ids}.</source>
<translation>Conglomerados sin ubicación y, por tanto, sin área ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters moved into their declared parent area ({count}): {ids}.</source>
<translation>Conglomerados movidos a su área superior declarada ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters far from their declared parent area, not moved ({count}): {ids}.</source>
<translation>Conglomerados lejos de su área superior declarada, no movidos ({count}): {ids}.</translation>
</message>
<message>
<source>Areas without a cluster ({count} of {total}): {areas}.</source>
<translation>Áreas sin conglomerados ({count} de {total}): {areas}.</translation>
</message>
<message>
<source>no row has a weight above 0. Choose the field of survey weights.</source>
<translation>ninguna fila tiene un factor mayor que 0. Elija el campo de los factores de expansión.</translation>
</message>
<message>
<source>{count} rows have no weight, and are left out of the share of weight.</source>
<translation>{count} filas no tienen factor de expansión y se excluyen de la proporción del total expandido.</translation>
</message>
<message>
<source>{count} rows name no cluster, and so have no location.</source>
<translation>{count} filas no indican un conglomerado y, por tanto, no tienen ubicación.</translation>
</message>
<message>
<source>All {count} rows of “{survey}” have an area.</source>
<translation>Las {count} filas de “{survey}” tienen área.</translation>
</message>
<message>
<source>{count} of the survey’s {total} clusters have no area: {rows} rows, with {share:.2%} of the weight.</source>
<translation>{count} de los {total} conglomerados de la encuesta no tienen área: {rows} filas, con el {share:.2%} del total expandido.</translation>
</message>
<message>
<source>{count} of the survey’s {total} clusters have no area: {rows} rows, or {share:.2%} of all rows.</source>
<translation>{count} de los {total} conglomerados de la encuesta no tienen área: {rows} filas, o el {share:.2%} de todas las filas.</translation>
</message>
<message>
<source>Keep these rows: they still count in the survey’s design and in national estimates.</source>
<translation>Conserve estas filas: siguen contando en el diseño muestral y en las estimaciones nacionales.</translation>
</message>
<message>
<source>The CRS of “{layer}” must be wrong. Its coordinates, such as ({x:.6g}, {y:.6g}), look like longitude and latitude, but in {crs} the whole layer would be under 500 m wide. Assign the CRS that the coordinates are really in, probably EPSG:4326. Do not reproject the layer.</source>
<translation>El SRC de “{layer}” tiene que ser incorrecto. Sus coordenadas, como ({x:.6g}, {y:.6g}), parecen longitud y latitud, pero en {crs} toda la capa mediría menos de 500 m de ancho. Asigne el SRC en el que realmente están las coordenadas, probablemente EPSG:4326. No reproyecte la capa.</translation>
</message>
<message>
<source>The CRS of “{layer}” may be wrong. In {crs} the layer is near longitude {lon:.1f}, latitude {lat:.1f}, which is {km:.0f} km outside the region that this CRS is made for. If that is the wrong place, assign the CRS that the coordinates are really in.</source>
<translation>El SRC de “{layer}” puede ser incorrecto. En {crs}, la capa queda cerca de la longitud {lon:.1f} y la latitud {lat:.1f}, a {km:.0f} km fuera de la región para la que se creó este SRC. Si ese no es el lugar correcto, asigne el SRC en el que realmente están las coordenadas.</translation>
</message>
<message>
<source>“{layer}” has no polygons. Choose a polygon layer.</source>
<translation>“{layer}” no tiene polígonos. Elija una capa de polígonos.</translation>
</message>
<message>
<source>Invalid polygons of “{layer}” were repaired for this run only ({count}): {areas}.</source>
<translation>Los polígonos no válidos de “{layer}” se corrigieron solo para esta ejecución ({count}): {areas}.</translation>
</message>
<message>
<source>Areas of “{layer}” without a polygon ({count}): {areas}. They contain no points and have no neighbours.</source>
<translation>Áreas de “{layer}” sin polígono ({count}): {areas}. No contienen puntos ni tienen vecinas.</translation>
</message>
<message>
<source>These areas were assumed to cross the 180th meridian, not to stretch around the world: {areas}.</source>
<translation>Se supuso que estas áreas cruzan el meridiano 180, y no que dan la vuelta al mundo: {areas}.</translation>
</message>
<message>
<source>Rasters need GDAL’s Python package (osgeo), which can't be loaded here: {reason}. Install it with “conda install -c conda-forge gdal”, or use the Python that comes with QGIS.</source>
<translation>Los rásteres necesitan el paquete de Python de GDAL (osgeo), que no se puede cargar aquí: {reason}. Instálelo con “conda install -c conda-forge gdal”, o use el Python que viene con QGIS.</translation>
</message>
<message>
<source>The {count} rasters need one different name each, but the names are: {names}. Put commas between them, and avoid: {reserved}.</source>
<translation>Cada uno de los {count} rásteres necesita un nombre distinto, pero los nombres son: {names}. Sepárelos con comas y evite: {reserved}.</translation>
</message>
<message>
<source>No population raster was chosen, so the means are weighted by land area and not by population.</source>
<translation>No se eligió un ráster de población, así que las medias se ponderan por superficie y no por población.</translation>
</message>
<message>
<source>Nobody lives in these areas, so their means are empty: {areas}.</source>
<translation>En estas áreas no vive nadie, así que sus medias quedan vacías: {areas}.</translation>
</message>
<message>
<source>no people</source>
<translation>sin habitantes</translation>
</message>
<message>
<source>“{name}” holds {values}, which was used as an ordinary value. If it means no data, enter it in {no_data}.</source>
<translation>“{name}” contiene {values}, que se usó como un valor normal. Si significa sin datos, indíquelo en {no_data}.</translation>
</message>
<message>
<source>{count} clusters are not marked urban or rural, so they were given the wider, rural zone.</source>
<translation>{count} conglomerados no están marcados como urbanos ni rurales, así que se les asignó el radio rural, más amplio.</translation>
</message>
<message>
<source>{count} clusters have no location, so their values are empty: {ids}.</source>
<translation>{count} conglomerados no tienen ubicación, así que sus valores quedan vacíos: {ids}.</translation>
</message>
<message>
<source>no location</source>
<translation>sin ubicación</translation>
</message>
<message>
<source>The raster “{name}” has no value anywhere in “{layer}”. Check that they show the same place, and that each has the right CRS.</source>
<translation>El ráster “{name}” no tiene valores en ninguna parte de “{layer}”. Compruebe que muestren el mismo lugar y que cada uno tenga el SRC correcto.</translation>
</message>
<message>
<source>“{name}” lacks values for part or all of {count} rows of “{layer}”. The worst come first: {ids}.</source>
<translation>A “{name}” le faltan valores, total o parcialmente, en {count} filas de “{layer}”. Primero las más afectadas: {ids}.</translation>
</message>
<message>
<source>{percent}% has a value</source>
<translation>el {percent}% tiene valor</translation>
</message>
<message>
<source>Choose at least one population raster.</source>
<translation>Elija al menos un ráster de población.</translation>
</message>
<message>
<source>The same raster would be counted twice: {names}. Choose it once.</source>
<translation>El mismo ráster se contaría dos veces: {names}. Elíjalo una sola vez.</translation>
</message>
<message>
<source>The population raster “{name}” has negative cells: {values}. If that is its code for no data, enter it in {no_data}. Otherwise correct the raster.</source>
<translation>El ráster de población “{name}” tiene celdas negativas: {values}. Si ese es su código de sin datos, indíquelo en {no_data}. Si no, corrija el ráster.</translation>
</message>
<message>
<source>These were read as people per cell, but are named like densities: {names}. If so, set {density}.</source>
<translation>Estos se leyeron como personas por celda, pero su nombre sugiere densidades: {names}. Si lo son, active {density}.</translation>
</message>
<message>
<source>The polygons can't be placed on the raster’s grid. Check that each has the right CRS.</source>
<translation>Los polígonos no se pueden ubicar en la cuadrícula del ráster. Compruebe que cada capa tenga el SRC correcto.</translation>
</message>
<message>
<source>There are no people of “{names}” in any of the polygons. Check that they show the same place, and that each has the right CRS.</source>
<translation>No hay población de “{names}” en ninguno de los polígonos. Compruebe que muestren el mismo lugar y que cada capa tenga el SRC correcto.</translation>
</message>
<message>
<source>The raster “{name}” can't be read: {reason}. Check that its file is complete, or save it as a GeoTIFF.</source>
<translation>No se puede leer el ráster “{name}”: {reason}. Compruebe que su archivo esté completo, o guárdelo como GeoTIFF.</translation>
</message>
<message>
<source>“{name}” has no band of its own. Choose one of the rasters in it.</source>
<translation>“{name}” no tiene bandas propias. Elija uno de los rásteres que contiene.</translation>
</message>
<message>
<source>The raster “{name}” has no CRS or no position. Georeference it, or assign the CRS that it is in.</source>
<translation>El ráster “{name}” no tiene SRC o no tiene posición. Georreferéncielo o asígnele el SRC en el que está.</translation>
</message>
<message>
<source>In its CRS, the raster “{name}” has no valid location. Assign the CRS that it is really in.</source>
<translation>En su SRC, el ráster “{name}” no tiene una ubicación válida. Asigne el SRC en el que realmente está.</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands, and only the first was used.</source>
<translation>El ráster “{name}” tiene {count} bandas, y solo se usó la primera.</translation>
</message>
<message>
<source>{count} areas are completely outside “{names}”, so their results are empty: {areas}.</source>
<translation>{count} áreas están totalmente fuera de “{names}”, así que sus resultados quedan vacíos: {areas}.</translation>
</message>
<message>
<source>{count} areas are partly outside “{names}”, and nobody is counted in those parts: {areas}.</source>
<translation>{count} áreas están en parte fuera de “{names}”, y en esas partes no se cuenta a nadie: {areas}.</translation>
</message>
<message>
<source>These areas have only no-data cells, so their population is left empty: {areas}. Enter 0 if nobody lives there.</source>
<translation>Estas áreas solo tienen celdas sin datos, así que su población queda vacía: {areas}. Escriba 0 si allí no vive nadie.</translation>
</message>
<message>
<source>Nobody lives in these areas, according to the raster: {areas}.</source>
<translation>Según el ráster, nadie vive en estas áreas: {areas}.</translation>
</message>
<message>
<source>only no-data cells</source>
<translation>solo celdas sin datos</translation>
</message>
<message>
<source>People in the rasters: {total}. Sum over the areas: {inside}. Outside every area: {outside}.</source>
<translation>Población en los rásteres: {total}. Suma de las áreas: {inside}. Fuera de todas las áreas: {outside}.</translation>
</message>
<message>
<source>The rasters are far larger than the areas, so only the box around the areas was read. People in it: {total}. Sum over the areas: {inside}. Outside every area: {outside}.</source>
<translation>Los rásteres son mucho más grandes que las áreas, así que solo se leyó el rectángulo que las rodea. Población en él: {total}. Suma de las áreas: {inside}. Fuera de todas las áreas: {outside}.</translation>
</message>
<message>
<source>Some polygons overlap, so at least {count} people are counted in more than one area.</source>
<translation>Algunos polígonos se superponen, así que al menos {count} personas se cuentan en más de un área.</translation>
</message>
<message>
<source>No polygon of “{areas}” is in one of “{parents}”. Check the two layers and their CRSs.</source>
<translation>Ningún polígono de “{areas}” está dentro de uno de “{parents}”. Revise las dos capas y sus SRC.</translation>
</message>
<message>
<source>Cells were summed in blocks of {count} × {count}.</source>
<translation>Las celdas se sumaron en bloques de {count} × {count}.</translation>
</message>
<message>
<source>The cells are only {metres} m wide, so a small village can be as dense as a town. Thresholds are usually set on cells of about 1000 m: consider setting {cell_size}.</source>
<translation>Las celdas miden solo {metres} m de ancho, así que un pueblo pequeño puede ser tan denso como una ciudad. Los umbrales suelen fijarse con celdas de unos 1000 m: considere definir {cell_size}.</translation>
</message>
<message>
<source>There are no people of “{names}” in these parents, so no threshold can give their urban share: {parents}. Choose a raster that covers them, or filter them out.</source>
<translation>No hay población de “{names}” en estas áreas superiores, así que ningún umbral puede dar su proporción urbana: {parents}. Elija un ráster que las cubra o exclúyalas con un filtro.</translation>
</message>
<message>
<source>{parent}: urban from {threshold} people per km²; share wanted {target}, achieved {achieved}.</source>
<translation>{parent}: urbano a partir de {threshold} personas por km²; proporción buscada {target}, lograda {achieved}.</translation>
</message>
<message>
<source>The other parents are in the optional output of thresholds.</source>
<translation>Las demás áreas superiores están en la salida opcional de umbrales.</translation>
</message>
<message>
<source>Nobody lives in these areas, so their urban share is empty: {areas}.</source>
<translation>En estas áreas no vive nadie, así que su proporción urbana queda vacía: {areas}.</translation>
</message>
<message>
<source>Some people of these areas live in no parent, and are left out of the urban share: {areas}.</source>
<translation>Parte de la población de estas áreas no vive en ningún área superior y se excluye de la proporción urbana: {areas}.</translation>
</message>
<message>
<source>{percent}% of its people live in a parent</source>
<translation>el {percent}% de su población vive en un área superior</translation>
</message>
<message>
<source>“{path}” will be a GeoTIFF. Give it a name that ends in .tif.</source>
<translation>“{path}” será un GeoTIFF. Póngale un nombre que termine en .tif.</translation>
</message>
<message>
<source>This text is machine-translated from English.</source>
<translation>Este texto se tradujo automáticamente del inglés.</translation>
</message>
<message>
<source>{name} can't be “{value}”. Choose one of: {choices}.</source>
<translation>{name} no puede ser “{value}”. Elija entre: {choices}.</translation>
</message>
<message>
<source>{values} and {count} more</source>
<translation>{values} y {count} más</translation>
</message>
<message>
<source>Tick {option}</source>
<translation>Marque {option}</translation>
</message>
<message>
<source>Untick {option}</source>
<translation>Desmarque {option}</translation>
</message>
<message>
<source>Set {argument}</source>
<translation>Defina {argument}</translation>
</message>
<message>
<source>{given} also needs {missing}. Set both, or neither.</source>
<translation>{given} requiere también {missing}. Defina ambos o ninguno.</translation>
</message>
<message>
<source>Give both {given} and {missing}, or neither.</source>
<translation>Indique tanto {given} como {missing}, o ninguno.</translation>
</message>
<message>
<source>In a terminal, run: {command}</source>
<translation>En una terminal, ejecute: {command}</translation>
</message>
<message>
<source>Windows: in the OSGeo4W Shell, run: python -m pip install {packages}
macOS: in Terminal, run the Python inside QGIS.app/Contents/MacOS with: -m pip install --user {packages}
Linux: use your package manager, or run: python3 -m pip install --user {packages}
conda: run: conda install -c conda-forge {packages}
Then restart QGIS.</source>
<translation>Windows: en OSGeo4W Shell, ejecute: python -m pip install {packages}
macOS: en Terminal, ejecute el Python de QGIS.app/Contents/MacOS con: -m pip install --user {packages}
Linux: use su gestor de paquetes, o ejecute: python3 -m pip install --user {packages}
conda: ejecute: conda install -c conda-forge {packages}
Luego reinicie QGIS.</translation>
</message>
<message>
<source>Debian has no package for this. Use QGIS from conda-forge, or run: {command}</source>
<translation>Debian no tiene un paquete para esto. Use el QGIS de conda-forge, o ejecute: {command}</translation>
</message>
<message>
<source>every row is empty. Choose a field that names groups.</source>
<translation>todas las filas están vacías. Elija un campo que identifique grupos.</translation>
</message>
<message>
<source>With no population by band, “all groups together” gives each band the same weight. Use {tool}.</source>
<translation>Sin población por tramo, “todos los grupos juntos” da el mismo peso a cada tramo. Use {tool}.</translation>
</message>
<message>
<source>Combine age bands</source>
<translation>Combinar tramos de edad</translation>
</message>
<message>
<source>People are counted from “{table}”, not from the areas' field “{field}”.</source>
<translation>La población se toma de “{table}”, no del campo “{field}” de las áreas.</translation>
</message>
<message>
<source>a field of the results has this name too. Rename it to group by it.</source>
<translation>un campo de los resultados también se llama así. Cámbiele el nombre para agrupar por él.</translation>
</message>
<message>
<source>{fields} give {count} cells, and the limit is {limit}. Use fewer groups.</source>
<translation>{fields} dan {count} celdas, y el límite es {limit}. Use menos grupos.</translation>
</message>
<message>
<source>{count} cells have no row: {cells}. Add them, with 0 where nobody lives.</source>
<translation>{count} celdas no tienen fila: {cells}. Agréguelas, con 0 donde no viva nadie.</translation>
</message>
<message>
<source>it looks like a time ({values}), and its rows were summed. If they count the same people again, filter the table to one time.</source>
<translation>parece un período ({values}), y sus filas se sumaron. Si vuelven a contar a las mismas personas, filtre la tabla a un solo período.</translation>
</message>
<message>
<source>{rows} rows were summed into {count} cells.</source>
<translation>Se sumaron {rows} filas en {count} celdas.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”. Add it, or choose each area's urban share.</source>
<translation>“{table}” no tiene el campo “{field}”. Agréguelo, o elija la proporción urbana de cada área.</translation>
</message>
<message>
<source>it adds up to about 1, or 100, in every area, so it was read as shares. They give each area's mix of groups, but not the size of each area. For that, choose the population field.</source>
<translation>suma cerca de 1, o de 100, en cada área, así que se leyó como proporciones. Estas dan la composición por grupos de cada área, pero no su tamaño. Para eso, elija el campo de población.</translation>
</message>
<message>
<source>it adds up to about 1, or 100, in every area, so it was read as shares of the areas' field “{field}”.</source>
<translation>suma cerca de 1, o de 100, en cada área, así que se leyó como proporciones del campo “{field}” de las áreas.</translation>
</message>
<message>
<source>it is 0 for every group of these areas, which get the mix of groups of the other areas: {areas}.</source>
<translation>es 0 para todos los grupos de estas áreas, que reciben la composición por grupos de las demás: {areas}.</translation>
</message>
<message>
<source>“{table}” adds up to about 1, or 100, in every area, so it holds shares, which do not give the size of each area. Choose the population field, or give numbers of people in that table.</source>
<translation>“{table}” suma cerca de 1, o de 100, en cada área, así que contiene proporciones, que no dan el tamaño de cada área. Elija el campo de población, o indique números de personas en esa tabla.</translation>
</message>
<message>
<source>Each area's urban share is assumed to apply to all of its groups. If it does not, give the population by group a field “urban” instead.</source>
<translation>Se supone que la proporción urbana de cada área vale para todos sus grupos. Si no es así, agregue en su lugar un campo “urban” a la población por grupo.</translation>
</message>
<message>
<source>the population has no group {unknown}. Its groups are {known}. Remove any rows that are totals of other groups, and use the same codes in both tables.</source>
<translation>la población no tiene el grupo {unknown}. Sus grupos son {known}. Elimine las filas que sean totales de otros grupos, y use los mismos códigos en ambas tablas.</translation>
</message>
<message>
<source>“{field}” is the urban field, so leave it out of the groups.</source>
<translation>“{field}” es el campo urbano/rural, así que exclúyalo de los grupos.</translation>
</message>
<message>
<source>rows {rows} are empty. Fill them in, or delete them.</source>
<translation>las filas {rows} están vacías. Complételas o elimínelas.</translation>
</message>
<message>
<source>The area field and the group fields need different names, none of them “population”: {names}.</source>
<translation>El campo de área y los campos de grupo necesitan nombres distintos, y ninguno puede ser “population”: {names}.</translation>
</message>
<message>
<source>some rows are empty. Give each its weight, or filter those rows out.</source>
<translation>algunas filas están vacías. Asigne a cada una su factor de expansión o exclúyalas con un filtro.</translation>
</message>
<message>
<source>Grouping by {fields} would give {rows} rows of results, and the limit is {limit}. Choose fewer fields, or merge their values into bands.</source>
<translation>Agrupar por {fields} daría {rows} filas de resultados, y el límite es {limit}. Elija menos campos o agrupe sus valores en tramos.</translation>
</message>
<message>
<source>Choose either a census or the rasters of the groups.</source>
<translation>Elija un censo o los rásteres de los grupos, pero no ambos.</translation>
</message>
<message>
<source>Name the census’s area field and its group fields, in {area} and {group}.</source>
<translation>Indique el campo de área del censo y sus campos de grupo, en {area} y {group}.</translation>
</message>
<message>
<source>No row of “{table}” has an area, all its groups and a weight above 0. Check the fields.</source>
<translation>Ninguna fila de “{table}” tiene área, todos sus grupos y un factor de expansión mayor que 0. Revise los campos.</translation>
</message>
<message>
<source>{count} rows are empty and were left out: {percent}% of the population.</source>
<translation>{count} filas están vacías y se excluyeron: el {percent}% de la población.</translation>
</message>
<message>
<source>“{table}” has no row for these areas, so their population is left empty: {areas}.</source>
<translation>“{table}” no tiene filas para estas áreas, así que su población queda vacía: {areas}.</translation>
</message>
<message>
<source>“{source}” gives {count} areas fewer people than the survey sampled there: {areas} (such as {people:.6g} for a sample of {sample:.6g}). Check the ids and the unit. If it counts only a sample, weight it.</source>
<translation>“{source}” da a {count} áreas menos personas de las que la encuesta muestreó allí: {areas} (por ejemplo, {people:.6g} para una muestra de {sample:.6g}). Revise los ID y la unidad. Si solo cuenta una muestra, pondérela.</translation>
</message>
<message>
<source>its sum is typically {ratio} times the areas' field “{field}”, but this ratio is very different in these areas: {areas}. Check that both count people, and in the same areas.</source>
<translation>su suma suele ser {ratio} veces el campo “{field}” de las áreas, pero esta razón es muy distinta en estas áreas: {areas}. Compruebe que ambos cuenten personas, y en las mismas áreas.</translation>
</message>
<message>
<source>it was read as people, since it does not add up to {whole} in these areas: {areas}. In the others it does. If it holds shares, correct those areas.</source>
<translation>se leyó como personas, pues no suma {whole} en estas áreas: {areas}. En las demás sí. Si contiene proporciones, corrija esas áreas.</translation>
</message>
<message>
<source>(empty)</source>
<translation>(vacío)</translation>
</message>
<message>
<source>group “{name}” is the sum of the other groups in every area, so everybody would count twice. Remove the total rows, here and from the data.</source>
<translation>el grupo “{name}” es la suma de los demás grupos en cada área, así que todos contarían dos veces. Elimine las filas de totales, aquí y en los datos.</translation>
</message>
<message>
<source>group “{name}” may be a total of the other groups. If so, people count twice: remove the total rows, here and from the data.</source>
<translation>el grupo “{name}” puede ser un total de los demás grupos. Si es así, las personas cuentan dos veces: elimine las filas de totales, aquí y en los datos.</translation>
</message>
<message>
<source>the rows of {times} differ from those of {last} in their groups or unit. Use the same groups and unit at all times.</source>
<translation>las filas de {times} difieren de las de {last} en sus grupos o su unidad. Use los mismos grupos y la misma unidad en todos los períodos.</translation>
</message>
<message>
<source>it has no people for {times}. The population is assumed to change evenly between the table's times, and to stay the same before and after them.</source>
<translation>no tiene población para {times}. Se supone que la población cambia de manera uniforme entre los períodos de la tabla, y que no cambia antes ni después de ellos.</translation>
</message>
<message>
<source>Each of the {count} rasters or bands needs a value for {fields}, but the groups read as: {groups}. Give the groups in the rasters’ order, like “female, 0-4; male, 0-4”.</source>
<translation>Cada uno de los {count} rásteres o bandas necesita un valor de {fields}, pero los grupos se leen así: {groups}. Indique los grupos en el orden de los rásteres, como “female, 0-4; male, 0-4”.</translation>
</message>
<message>
<source>Groups of the rasters: {pairs}.</source>
<translation>Grupos de los rásteres: {pairs}.</translation>
</message>
<message>
<source>No raster has data for these areas, so their population is left empty: {areas}.</source>
<translation>Ningún ráster tiene datos para estas áreas, así que su población queda vacía: {areas}.</translation>
</message>
<message>
<source>Its process was stopped, probably for lack of memory. Use fewer draws.</source>
<translation>Su proceso se detuvo, probablemente por falta de memoria. Use menos extracciones.</translation>
</message>
<message>
<source>{name}: {count} of {total} figures changed, and {flags} got a different quality flag.</source>
<translation>{name}: cambiaron {count} de {total} cifras, y {flags} recibieron otra marca de calidad.</translation>
</message>
<message>
<source>The largest change is in {area}: from {before:.4g} to {after:.4g}.</source>
<translation>El mayor cambio está en {area}: de {before:.4g} a {after:.4g}.</translation>
</message>
<message>
<source>The computer ran out of memory. Use fewer draws, areas or groups, or close other programs.</source>
<translation>El equipo se quedó sin memoria. Use menos extracciones, áreas o grupos, o cierre otros programas.</translation>
</message>
<message>
<source>SmallArea had an internal error. Please report it: {error}</source>
<translation>SmallArea tuvo un error interno. Por favor, notifíquelo: {error}</translation>
</message>
<message>
<source>A rate of several age bands comes from a Fay-Herriot model of the bands, and is not validated.</source>
<translation>Una tasa de varios tramos de edad proviene de un modelo Fay-Herriot de los tramos, y no se valida.</translation>
</message>
<message>
<source>The run that fills this folder has not finished, so these are missing: {names}.</source>
<translation>La ejecución que llena esta carpeta no ha terminado, así que faltan: {names}.</translation>
</message>
<message>
<source>These indicators failed when they were produced, and so are missing: {names}.</source>
<translation>Estos indicadores fallaron al producirse, y por eso faltan: {names}.</translation>
</message>
<message>
<source>Direct estimates are not benchmarked: they agree with the survey's own totals.</source>
<translation>Las estimaciones directas no se ajustan a totales: ya coinciden con los de la propia encuesta.</translation>
</message>
<message>
<source>It can't be averaged over the areas, so it is not benchmarked.</source>
<translation>No se puede promediar entre las áreas, así que no se ajusta a totales.</translation>
</message>
<message>
<source>Areas to publish: {publish}; with caution: {caution}; to suppress: {suppress}.</source>
<translation>Áreas para publicar: {publish}; con precaución: {caution}; para suprimir: {suppress}.</translation>
</message>
<message>
<source>All areas together: {estimate:.4g}.</source>
<translation>Todas las áreas juntas: {estimate:.4g}.</translation>
</message>
<message>
<source>Without areas, the sheet's covariates and populations are not used.</source>
<translation>Sin áreas, no se usan las covariables ni las poblaciones de la hoja.</translation>
</message>
<message>
<source>The target {target} is not a share. Write 0.3 or 30%.</source>
<translation>La meta {target} no es una proporción. Escriba 0.3 o 30%.</translation>
</message>
<message>
<source>The target is read as a percentage, since a share is at most 1.</source>
<translation>La meta se lee como porcentaje, pues una proporción es como máximo 1.</translation>
</message>
<message>
<source>“period_years” takes a whole number from {shortest} to {longest}, for fertility or mortality.</source>
<translation>“period_years” admite un número entero de {shortest} a {longest}, para fecundidad o mortalidad.</translation>
</message>
<message>
<source>“{text}” can't be read as a target. Give one number, such as 0.3 or 30%.</source>
<translation>“{text}” no se puede leer como meta. Indique un solo número, como 0.3 o 30%.</translation>
</message>
<message>
<source>Under “{column}”, “{text}” is not understood. Write one of: {words}.</source>
<translation>En “{column}”, no se entiende “{text}”. Escriba una de estas opciones: {words}.</translation>
</message>
<message>
<source>There is no fit to publish. Choose {folder} or {fits}.</source>
<translation>No hay ningún ajuste que publicar. Elija {folder} o {fits}.</translation>
</message>
<message>
<source>There is no .saefit file in “{folder}”. Choose the folder that holds the fits.</source>
<translation>No hay ningún archivo .saefit en “{folder}”. Elija la carpeta que contiene los ajustes.</translation>
</message>
<message>
<source>These fits were chosen twice, and are published once: {names}.</source>
<translation>Estos ajustes se eligieron dos veces, y se publican una sola: {names}.</translation>
</message>
<message>
<source>“{file}” lacks {fields}, so its own design is used for that.</source>
<translation>“{file}” no tiene {fields}, así que para eso se usa su propio diseño muestral.</translation>
</message>
<message>
<source>Cancelled. {count} of {total} indicators are ready in {folder}. Run again to do the rest.</source>
<translation>Cancelado. {count} de {total} indicadores están listos en {folder}. Vuelva a ejecutar para hacer el resto.</translation>
</message>
<message>
<source>These are up to date, and were kept: {names}.</source>
<translation>Estos están al día y se conservaron: {names}.</translation>
</message>
<message>
<source>These are no longer listed, so their fits were moved to the folder “withdrawn”: {names}.</source>
<translation>Estos ya no están en la lista, así que sus ajustes se movieron a la carpeta “withdrawn”: {names}.</translation>
</message>
<message>
<source>{name} failed, and has no fit. {reason}</source>
<translation>{name} falló y no tiene ajuste. {reason}</translation>
</message>
<message>
<source>No indicator could be made. {name}: {reason}</source>
<translation>No se pudo producir ningún indicador. {name}: {reason}</translation>
</message>
<message>
<source>The figures that changed are listed in {file}.</source>
<translation>Las cifras que cambiaron se listan en {file}.</translation>
</message>
<message>
<source>No figure has changed since the last run.</source>
<translation>Ninguna cifra ha cambiado desde la última ejecución.</translation>
</message>
<message>
<source>The folder holds other fits too, which would be published with these: {files}.</source>
<translation>La carpeta contiene también otros ajustes, que se publicarían con estos: {files}.</translation>
</message>
<message>
<source>Indicators ready: {ready}, of which this run estimated {estimated}. Failed: {failed}.</source>
<translation>Indicadores listos: {ready}, de los que esta ejecución estimó {estimated}. Fallidos: {failed}.</translation>
</message>
<message>
<source>There is no file “{file}” beside the sheet or the survey. Check its path.</source>
<translation>No hay un archivo “{file}” junto a la hoja ni a la encuesta. Revise su ruta.</translation>
</message>
<message>
<source>A field comes from one file. Name only that one.</source>
<translation>Un campo proviene de un solo archivo. Indique solo ese.</translation>
</message>
<message>
<source>“{file}” has no field “{field}”, and these clusters are in several areas: {clusters}. Add it.</source>
<translation>“{file}” no tiene el campo “{field}”, y estos conglomerados están en varias áreas: {clusters}. Agréguelo.</translation>
</message>
<message>
<source>“{file}” has no field “{field}”, so each row got the area of its cluster in “{survey}”.</source>
<translation>“{file}” no tiene el campo “{field}”, así que cada fila recibió el área de su conglomerado en “{survey}”.</translation>
</message>
<message>
<source>The survey's design has a field called “{name}” too. Give the indicator another name.</source>
<translation>El diseño de la encuesta también tiene un campo llamado “{name}”. Dé otro nombre al indicador.</translation>
</message>
<message>
<source>No row of “{file}” meets “{rule}”. Check it.</source>
<translation>Ninguna fila de “{file}” cumple “{rule}”. Revise la regla.</translation>
</message>
<message>
<source>{count} of {rows} rows meet “{rule}”.</source>
<translation>{count} de {rows} filas cumplen “{rule}”.</translation>
</message>
<message>
<source>“{name}” can't be used as a file name. Use up to {most} letters, digits and underscores, and put the title under “label”.</source>
<translation>“{name}” no se puede usar como nombre de archivo. Use hasta {most} letras, dígitos y guiones bajos, y ponga el título en “label”.</translation>
</message>
<message>
<source>Fill in one of “field”, “rule” and “id”.</source>
<translation>Complete solo uno de “field”, “rule” e “id”.</translation>
</message>
<message>
<source>“{sheet}” is not a list of indicators. It needs a row of headings with “name” and one of “field”, “rule” and “id”. Its first row is: {cells}.</source>
<translation>“{sheet}” no es una lista de indicadores. Necesita una fila de encabezados con “name” y uno de “field”, “rule” e “id”. Su primera fila es: {cells}.</translation>
</message>
<message>
<source>A row of “{sheet}” has more cells than headings: {cells}. Put quotes around lists and rules.</source>
<translation>Una fila de “{sheet}” tiene más celdas que encabezados: {cells}. Ponga entre comillas las listas y las reglas.</translation>
</message>
<message>
<source>These rows of “{sheet}” name no field, rule or id, or start with #, and were skipped: {rows}.</source>
<translation>Estas filas de “{sheet}” no indican campo, regla ni ID, o empiezan por #, y se omitieron: {rows}.</translation>
</message>
<message>
<source>Some rows of “{sheet}” have no name: {rows}. Give each a short one.</source>
<translation>Algunas filas de “{sheet}” no tienen nombre: {rows}. Dé uno corto a cada una.</translation>
</message>
<message>
<source>“{sheet}” lists no indicator. Add a row for each.</source>
<translation>“{sheet}” no contiene ningún indicador. Agregue una fila por cada uno.</translation>
</message>
<message>
<source>“{sheet}” has several columns for {columns}. Keep one of each.</source>
<translation>“{sheet}” tiene varias columnas para {columns}. Conserve una de cada.</translation>
</message>
<message>
<source>“{sheet}” has a column “{heading}”. If you meant “{meant}”, correct it. Otherwise give it a clearly different name.</source>
<translation>“{sheet}” tiene una columna “{heading}”. Si quiso decir “{meant}”, corríjala. Si no, dele un nombre claramente distinto.</translation>
</message>
<message>
<source>These columns of “{sheet}” are not used: {unknown}. The known ones are: {known}.</source>
<translation>Estas columnas de “{sheet}” no se usan: {unknown}. Las reconocidas son: {known}.</translation>
</message>
<message>
<source>These names are used twice, or equal another name followed by _lo, _hi or _q: {names}. Give each indicator a different name.</source>
<translation>Estos nombres se usan dos veces, o son iguales a otro nombre seguido de _lo, _hi o _q: {names}. Dé a cada indicador un nombre distinto.</translation>
</message>
<message>
<source>The table of all indicators shows {time} for: {names}.</source>
<translation>La tabla de todos los indicadores muestra {time} para: {names}.</translation>
</message>
<message>
<source>Lower {level}% limit</source>
<translation>Límite inferior del {level}%</translation>
</message>
<message>
<source>Upper {level}% limit</source>
<translation>Límite superior del {level}%</translation>
</message>
<message>
<source>Quality</source>
<translation>Calidad</translation>
</message>
<message>
<source>Comparison of fits</source>
<translation>Comparación de ajustes</translation>
</message>
<message>
<source>Of {total} areas, {shared} have an estimate in every fit.</source>
<translation>De {total} áreas, {shared} tienen estimación en todos los ajustes.</translation>
</message>
<message>
<source>The highest and lowest estimate of an area typically differ by {typical}, and at most by {most} ({area}).</source>
<translation>La estimación máxima y la mínima de un área suelen diferir en {typical}, y como máximo en {most} ({area}).</translation>
</message>
<message>
<source>points</source>
<translation>puntos</translation>
</message>
<message>
<source>Areas in which the intervals of two fits do not overlap: {apart} of {count}.</source>
<translation>Áreas en las que los intervalos de dos ajustes no se superponen: {apart} de {count}.</translation>
</message>
<message>
<source>The fits' limits are at different levels, from {low:g}% to {high:g}%, so their widths can't be compared.</source>
<translation>Los límites de los ajustes tienen niveles distintos, del {low:g}% al {high:g}%, así que sus amplitudes no se pueden comparar.</translation>
</message>
<message>
<source>yes</source>
<translation>sí</translation>
</message>
<message>
<source>no</source>
<translation>no</translation>
</message>
<message>
<source>The means are over the areas that all fits share.</source>
<translation>Las medias se calculan sobre las áreas comunes a todos los ajustes.</translation>
</message>
<message>
<source>A smaller error does not make a model better. Validate the fits, and compare their scores.</source>
<translation>Un error menor no hace mejor a un modelo. Valide los ajustes y compare sus puntajes.</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>One fit against another</source>
<translation>Un ajuste frente a otro</translation>
</message>
<message>
<source>{measure}, in the {count} areas where every fit has a measured error.</source>
<translation>{measure}, en las {count} áreas donde todos los ajustes tienen un error medido.</translation>
</message>
<message>
<source>{measure}, in the {count} areas where only some fits have one.</source>
<translation>{measure}, en las {count} áreas donde solo algunos ajustes lo tienen.</translation>
</message>
<message>
<source>Precision</source>
<translation>Precisión</translation>
</message>
<message>
<source>Areas</source>
<translation>Áreas</translation>
</message>
<message>
<source>Lowest</source>
<translation>Mínimo</translation>
</message>
<message>
<source>Lower quartile</source>
<translation>Cuartil inferior</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Cuartil superior</translation>
</message>
<message>
<source>Highest</source>
<translation>Máximo</translation>
</message>
<message>
<source>CV</source>
<translation>CV</translation>
</message>
<message>
<source>Standard error</source>
<translation>Error estándar</translation>
</message>
<message>
<source>A colour means the same in every map, so look for areas that change colour.</source>
<translation>Cada color significa lo mismo en todos los mapas, así que busque las áreas que cambian de color.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimaciones</translation>
</message>
<message>
<source>Darker areas are less precise, if that fit's errors are right.</source>
<translation>Las áreas más oscuras son menos precisas, si los errores de ese ajuste son correctos.</translation>
</message>
<message>
<source>The choice of method matters most in the darkest areas.</source>
<translation>La elección del método importa más en las áreas más oscuras.</translation>
</message>
<message>
<source>Highest minus lowest estimate</source>
<translation>Estimación máxima menos mínima</translation>
</message>
<message>
<source>Two fits agree where the points are on the line. A shift to one side is a difference in level, and a flatter cloud means that the fit on the left smooths more. r is the correlation.</source>
<translation>Dos ajustes concuerdan donde los puntos están sobre la línea. Un desplazamiento hacia un lado es una diferencia de nivel, y una nube más plana indica que el ajuste de la izquierda suaviza más. r es la correlación.</translation>
</message>
<message>
<source>Each box holds the middle half of the areas that all fits share, so a lower box means smaller errors.</source>
<translation>Cada caja contiene la mitad central de las áreas comunes a todos los ajustes, así que una caja más baja indica errores menores.</translation>
</message>
<message>
<source>Withheld</source>
<translation>Omitida</translation>
</message>
<message>
<source>No estimate</source>
<translation>Sin estimación</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>{low} a {high}</translation>
</message>
<message>
<source>urban</source>
<translation>urbano</translation>
</message>
<message>
<source>rural</source>
<translation>rural</translation>
</message>
<message>
<source>the larger area</source>
<translation>el área superior</translation>
</message>
<message>
<source>nobody lives here</source>
<translation>aquí no vive nadie</translation>
</message>
<message>
<source>no usable error</source>
<translation>sin error utilizable</translation>
</message>
<message>
<source>too uncertain to publish</source>
<translation>demasiado incierta para publicarse</translation>
</message>
<message>
<source>fewer than {count} respondents</source>
<translation>menos de {count} encuestados</translation>
</message>
<message>
<source>{name}: {value} ({level:g}% limits: {limits}).</source>
<translation>{name}: {value} (límites del {level:g}%: {limits}).</translation>
</message>
<message>
<source>{name}: {value}.</source>
<translation>{name}: {value}.</translation>
</message>
<message>
<source>use with caution</source>
<translation>usar con precaución</translation>
</message>
<message>
<source>Notes: {notes}.</source>
<translation>Notas: {notes}.</translation>
</message>
<message>
<source>The areas' estimates run from {low} to {high}.</source>
<translation>Las estimaciones por área van de {low} a {high}.</translation>
</message>
<message>
<source>Where areas have a usable estimate, it runs from {low} to {high}.</source>
<translation>Las estimaciones utilizables van de {low} a {high}.</translation>
</message>
<message>
<source>Areas clearly above {value}: {areas}.</source>
<translation>Áreas claramente por encima de {value}: {areas}.</translation>
</message>
<message>
<source>Areas clearly below {value}: {areas}.</source>
<translation>Áreas claramente por debajo de {value}: {areas}.</translation>
</message>
<message>
<source>No area is clearly above or below {value}.</source>
<translation>Ningún área difiere claramente de {value}.</translation>
</message>
<message>
<source>Clearly above the overall figure: {areas}.</source>
<translation>Claramente sobre la cifra general: {areas}.</translation>
</message>
<message>
<source>Clearly below the overall figure: {areas}.</source>
<translation>Claramente bajo la cifra general: {areas}.</translation>
</message>
<message>
<source>No area is clearly above or below the overall figure.</source>
<translation>Ningún área difiere claramente de la cifra general.</translation>
</message>
<message>
<source>The overall figure rose from {first} in {start} to {last} in {end}.</source>
<translation>La cifra general subió de {first} en {start} a {last} en {end}.</translation>
</message>
<message>
<source>The overall figure fell from {first} in {start} to {last} in {end}.</source>
<translation>La cifra general bajó de {first} en {start} a {last} en {end}.</translation>
</message>
<message>
<source>The overall figure was {first} in {start} and {last} in {end}, with limits that overlap.</source>
<translation>La cifra general fue de {first} en {start} y de {last} en {end}, con intervalos que se superponen.</translation>
</message>
<message>
<source>Areas that clearly meet the target of {target}: {first} of {total}. Areas that clearly do not: {second}.</source>
<translation>Áreas que claramente cumplen la meta de {target}: {first} de {total}. Áreas que claramente no la cumplen: {second}.</translation>
</message>
<message>
<source>Areas clearly above the target of {target}: {first} of {total}. Clearly below it: {second}.</source>
<translation>Áreas claramente por encima de la meta de {target}: {first} de {total}. Claramente por debajo: {second}.</translation>
</message>
<message>
<source>Estimates to use with caution: {count} of {total}.</source>
<translation>Estimaciones que requieren precaución: {count} de {total}.</translation>
</message>
<message>
<source>Unreliable estimates: {count} of {total}.</source>
<translation>Estimaciones no confiables: {count} de {total}.</translation>
</message>
<message>
<source>Estimates withheld: {count} of {total}.</source>
<translation>Estimaciones omitidas: {count} de {total}.</translation>
</message>
<message>
<source>Areas with no estimate: {count} of {total}.</source>
<translation>Áreas sin estimación: {count} de {total}.</translation>
</message>
<message>
<source>Poverty rate</source>
<translation>Tasa de pobreza</translation>
</message>
<message>
<source>Mean welfare</source>
<translation>Bienestar medio</translation>
</message>
<message>
<source>Poverty gap</source>
<translation>Brecha de pobreza</translation>
</message>
<message>
<source>Poverty severity</source>
<translation>Severidad de la pobreza</translation>
</message>
<message>
<source>Gini index</source>
<translation>Índice de Gini</translation>
</message>
<message>
<source>Quintile share ratio</source>
<translation>Razón de quintiles</translation>
</message>
<message>
<source>Welfare at percentile {rank:g}</source>
<translation>Bienestar en el percentil {rank:g}</translation>
</message>
<message>
<source>Total fertility rate</source>
<translation>Tasa global de fecundidad</translation>
</message>
<message>
<source>Mortality rate</source>
<translation>Tasa de mortalidad</translation>
</message>
<message>
<source>Post-neonatal mortality rate</source>
<translation>Tasa de mortalidad posneonatal</translation>
</message>
<message>
<source>percentage points</source>
<translation>puntos porcentuales</translation>
</message>
<message>
<source>All areas</source>
<translation>Todas las áreas</translation>
</message>
<message>
<source>Atlas of small area estimates</source>
<translation>Atlas de estimaciones en áreas pequeñas</translation>
</message>
<message>
<source>Source: {source}</source>
<translation>Fuente: {source}</translation>
</message>
<message>
<source>survey estimates made with SmallArea</source>
<translation>estimaciones de encuesta elaboradas con SmallArea</translation>
</message>
<message>
<source>The logo “{name}” can't be read. Choose it again.</source>
<translation>No se puede leer el logotipo “{name}”. Vuelva a elegirlo.</translation>
</message>
<message>
<source>“{name}” can't be the logo. Choose a PNG, JPEG or SVG picture of at most 5 MB.</source>
<translation>“{name}” no puede ser el logotipo. Elija una imagen PNG, JPEG o SVG de 5 MB como máximo.</translation>
</message>
<message>
<source>{name} is a field of the areas. Choose {areas} too, or leave it empty.</source>
<translation>{name} es un campo de las áreas. Elija también {areas}, o déjelo vacío.</translation>
</message>
<message>
<source>the fits</source>
<translation>los ajustes</translation>
</message>
<message>
<source>“{first}” and “{second}” are not of the same areas. Publish them separately, or aggregate one.</source>
<translation>“{first}” y “{second}” no son de las mismas áreas. Publíquelos por separado, o agregue uno a áreas más grandes.</translation>
</message>
<message>
<source>Fit “{name}”: {text}</source>
<translation>Ajuste “{name}”: {text}</translation>
</message>
<message>
<source>Its age bands are not yet one rate. Run {tool} first.</source>
<translation>Sus tramos de edad aún no forman una sola tasa. Ejecute antes {tool}.</translation>
</message>
<message>
<source>It holds no population, so it gives no figures for larger areas. Choose {population}.</source>
<translation>No contiene población, así que no da cifras de áreas más grandes. Elija {population}.</translation>
</message>
<message>
<source>Readers will see a field's name, since it has no label for: {names}. Estimate it with a label.</source>
<translation>Los lectores verán el nombre de un campo, pues no tiene etiqueta para: {names}. Estímelo con una etiqueta.</translation>
</message>
<message>
<source>It did not pass all its checks. Read its report before you release the figures.</source>
<translation>No superó todas sus comprobaciones. Lea su informe antes de difundir las cifras.</translation>
</message>
<message>
<source>per 1,000</source>
<translation>por 1 000</translation>
</message>
<message>
<source>Every figure is an estimate from a sample survey. Its {level}% limits give the range in which the true value probably lies. A figure is called clearly above or below another only if their limits do not overlap.</source>
<translation>Cada cifra es una estimación de una encuesta por muestreo. Sus límites del {level}% dan el intervalo en que probablemente está el valor real. Una cifra se considera claramente mayor o menor que otra solo si sus intervalos no se superponen.</translation>
</message>
<message>
<source>A survey has few respondents in each small area. A model therefore combines an area's own sample with what is known of similar areas. This gives more stable figures, but an unusually high or low area may look less extreme than it is.</source>
<translation>Una encuesta tiene pocos encuestados en cada área pequeña. Por eso, un modelo combina la muestra propia del área con lo que se sabe de áreas similares. Así se obtienen cifras más estables, pero un área con un valor inusualmente alto o bajo puede parecer menos extrema de lo que es.</translation>
</message>
<message>
<source>Figures marked for caution are less certain. Those that are too uncertain are withheld.</source>
<translation>Las cifras marcadas con precaución son menos seguras. Las demasiado inciertas se omiten.</translation>
</message>
<message>
<source>Figures marked for caution are less certain. Those marked unreliable should not guide decisions.</source>
<translation>Las cifras marcadas con precaución son menos seguras. Las no confiables no deben guiar decisiones.</translation>
</message>
<message>
<source>A small figure is withheld more often, since its error is large compared with the figure.</source>
<translation>Una cifra pequeña se omite más a menudo, pues su error es grande en comparación con ella.</translation>
</message>
<message>
<source>To protect respondents, no figure is shown that comes only from fewer than {count} of them.</source>
<translation>Para proteger a los encuestados, no se muestran cifras basadas solo en menos de {count} de ellos.</translation>
</message>
<message>
<source>The figures of larger areas are weighted averages of their areas' estimates, so they may differ a little from those in the survey's own report.</source>
<translation>Las cifras de las áreas superiores son promedios ponderados de las estimaciones de sus áreas, y pueden diferir un poco de las del informe de la encuesta.</translation>
</message>
<message>
<source>Counts are left out for: {names}. They share one population, but may be about different people. Give each its own population when you estimate it. {switch} only if the same population suits them all.</source>
<translation>Se omiten los conteos de: {names}. Comparten una población, pero pueden referirse a personas distintas. Dé a cada uno su propia población al estimarlo. {switch} solo si la misma población sirve para todos.</translation>
</message>
<message>
<source>Indicators: {topics}. Areas: {areas}. Figures withheld: {count} of {total}.</source>
<translation>Indicadores: {topics}. Áreas: {areas}. Cifras omitidas: {count} de {total}.</translation>
</message>
<message>
<source>Counts are published for: {names}. They are right only if each fit's population is that of the people whom its indicator is about. {switch} if it is not.</source>
<translation>Se publican conteos de: {names}. Solo son correctos si la población de cada ajuste es aquella a la que se refiere su indicador. {switch} si no lo es.</translation>
</message>
<message>
<source>No area has a figure that can be published for: {names}.</source>
<translation>Ningún área tiene una cifra publicable de: {names}.</translation>
</message>
<message>
<source>An effect is how far a place is above or below what its covariates predict, on the model's scale.</source>
<translation>Un efecto indica cuánto está un lugar por encima o por debajo de lo que predicen sus covariables, en la escala del modelo.</translation>
</message>
<message>
<source>The model predicts welfare, so a positive effect means less poverty.</source>
<translation>El modelo predice el bienestar, así que un efecto positivo significa menos pobreza.</translation>
</message>
<message>
<source>Effects of place</source>
<translation>Efectos del lugar</translation>
</message>
<message>
<source>High and low areas should be mixed: a region of one colour suggests a missing covariate.</source>
<translation>Las áreas altas y bajas deberían estar mezcladas: una región de un solo color sugiere que falta una covariable.</translation>
</message>
<message>
<source>Neighbours share this part, so a strong regional pattern suggests a missing covariate.</source>
<translation>Las áreas vecinas comparten esta parte, así que un patrón regional marcado sugiere que falta una covariable.</translation>
</message>
<message>
<source>Spatial effects</source>
<translation>Efectos espaciales</translation>
</message>
<message>
<source>This part should show no pattern. If one area is very different, check its data.</source>
<translation>Esta parte no debería mostrar ningún patrón. Si un área es muy distinta, revise sus datos.</translation>
</message>
<message>
<source>Independent effects</source>
<translation>Efectos independientes</translation>
</message>
<message>
<source>Kilometres east</source>
<translation>Kilómetros al este</translation>
</message>
<message>
<source>Kilometres north</source>
<translation>Kilómetros al norte</translation>
</message>
<message>
<source>Strong patches, or a slope across the whole region, suggest a missing covariate.</source>
<translation>Las manchas marcadas, o un gradiente en toda la región, sugieren que falta una covariable.</translation>
</message>
<message>
<source>The spatial field</source>
<translation>El campo espacial</translation>
</message>
<message>
<source>Odds ratios</source>
<translation>Razones de odds</translation>
</message>
<message>
<source>{level:g}% limits</source>
<translation>Límites del {level:g}%</translation>
</message>
<message>
<source>Each ratio multiplies the odds of the outcome, with all else unchanged. Check that it is on the side of 1 that you expect. For a numeric covariate, the upper quartile is compared with the lower one.</source>
<translation>Cada razón multiplica los odds del evento, si todo lo demás no cambia. Compruebe que esté del lado esperado del 1. Para una covariable numérica, se compara el cuartil superior con el inferior.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariable</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparación</translation>
</message>
<message>
<source>Odds ratio</source>
<translation>Razón de odds</translation>
</message>
<message>
<source>an extra factor where both apply</source>
<translation>un multiplicador adicional cuando se dan ambas</translation>
</message>
<message>
<source>against the category that is not listed</source>
<translation>frente a la categoría que no figura en la lista</translation>
</message>
<message>
<source>{high} against {low}</source>
<translation>{high} frente a {low}</translation>
</message>
<message>
<source>The estimates. Hatched areas are less certain.</source>
<translation>Las estimaciones. Las áreas rayadas son más inciertas.</translation>
</message>
<message>
<source>No clear difference</source>
<translation>Sin diferencia clara</translation>
</message>
<message>
<source>In dotted areas, the difference may be due to chance.</source>
<translation>En las áreas punteadas, la diferencia puede deberse al azar.</translation>
</message>
<message>
<source>Their uncertainty: the width of each area's interval.</source>
<translation>Su incertidumbre: la amplitud del intervalo de cada área.</translation>
</message>
<message>
<source>Their uncertainty: the width of each area's interval, in percentage points.</source>
<translation>Su incertidumbre: la amplitud del intervalo de cada área, en puntos porcentuales.</translation>
</message>
<message>
<source>Areas, from lowest to highest</source>
<translation>Áreas, de menor a mayor</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimación</translation>
</message>
<message>
<source>Each estimate with its limits. Where two intervals overlap widely, the order is uncertain.</source>
<translation>Cada estimación con sus límites. Cuando dos intervalos se superponen mucho, el orden es incierto.</translation>
</message>
<message>
<source>Direct estimate</source>
<translation>Estimación directa</translation>
</message>
<message>
<source>Model estimate</source>
<translation>Estimación del modelo</translation>
</message>
<message>
<source>A good model moves extreme direct estimates towards the middle, so the points form a flatter slope than the line. If most are on one side of it, the model is biased.</source>
<translation>Un buen modelo acerca al centro las estimaciones directas extremas, así que los puntos forman una pendiente más plana que la línea. Si la mayoría está a un lado de ella, el modelo está sesgado.</translation>
</message>
<message>
<source>Standard error of the direct estimate</source>
<translation>Error estándar de la estimación directa</translation>
</message>
<message>
<source>Standard error of the model</source>
<translation>Error estándar del modelo</translation>
</message>
<message>
<source>Below the line, the model is more precise than the area's own sample.</source>
<translation>Por debajo de la línea, el modelo es más preciso que la muestra propia del área.</translation>
</message>
<message>
<source>Each area has a dot and an interval for every fit, in the order above: where the intervals do not overlap, the fits disagree. Very wide intervals are cut off.</source>
<translation>Cada área tiene un punto y un intervalo por ajuste, en el orden de arriba: donde los intervalos no se superponen, los ajustes discrepan. Los intervalos muy amplios se recortan.</translation>
</message>
<message>
<source>The areas in which the fits differ most</source>
<translation>Las áreas en las que más difieren los ajustes</translation>
</message>
<message>
<source>All {count} areas</source>
<translation>Las {count} áreas</translation>
</message>
<message>
<source>a comparison of two sets of estimates</source>
<translation>una comparación de dos conjuntos de estimaciones</translation>
</message>
<message>
<source>The estimates were made with SmallArea {version}, by {method}.</source>
<translation>Las estimaciones se obtuvieron con SmallArea {version}, mediante {method}.</translation>
</message>
<message>
<source>The gap is “{first}” minus “{second}”.</source>
<translation>La brecha es “{first}” menos “{second}”.</translation>
</message>
<message>
<source>The ratio is “{first}” divided by “{second}”.</source>
<translation>La razón es “{first}” dividido por “{second}”.</translation>
</message>
<message>
<source>Both come from one fit, made with SmallArea {version}, by {method}.</source>
<translation>Ambos provienen de un mismo ajuste, obtenido con SmallArea {version}, mediante {method}.</translation>
</message>
<message>
<source>The first was made with SmallArea {version}, by {method}.</source>
<translation>El primero se obtuvo con SmallArea {version}, mediante {method}.</translation>
</message>
<message>
<source>The second was made with SmallArea {version}, by {method}, and is taken as independent of the first.</source>
<translation>El segundo se obtuvo con SmallArea {version}, mediante {method}, y se considera independiente del primero.</translation>
</message>
<message>
<source>The covariates were {names}.</source>
<translation>Las covariables fueron {names}.</translation>
</message>
<message>
<source>The results were then averaged into larger areas, by the survey's weights.</source>
<translation>Después, los resultados se promediaron en áreas más grandes, según los factores de expansión de la encuesta.</translation>
</message>
<message>
<source>The results were then transferred to other boundaries, by overlapping land area.</source>
<translation>Luego, los resultados se trasladaron a otros límites, según la superficie superpuesta.</translation>
</message>
<message>
<source>Each new area was then given the results of the area that it is in.</source>
<translation>Luego, cada área nueva recibió los resultados del área en la que está.</translation>
</message>
<message>
<source>The results were then averaged into larger areas.</source>
<translation>Después, los resultados se promediaron en áreas más grandes.</translation>
</message>
<message>
<source>The results were then benchmarked to trusted figures.</source>
<translation>Después, los resultados se ajustaron a totales confiables.</translation>
</message>
<message>
<source>The results were then transferred to other boundaries, by population.</source>
<translation>Luego, los resultados se trasladaron a otros límites, según la población.</translation>
</message>
<message>
<source>Age bands were then combined into one rate.</source>
<translation>Después, los tramos de edad se combinaron en una sola tasa.</translation>
</message>
<message>
<source>Estimates are posterior means, with {level:g}% credible limits from {draws} draws.</source>
<translation>Las estimaciones son medias a posteriori, con límites de credibilidad del {level:g}% obtenidos de {draws} extracciones.</translation>
</message>
<message>
<source>Errors and {level:g}% limits come from {draws} replicates.</source>
<translation>Los errores y los límites del {level:g}% provienen de {draws} réplicas.</translation>
</message>
<message>
<source>The {level:g}% limits come from each estimate's standard error.</source>
<translation>Los límites del {level:g}% provienen del error estándar de cada estimación.</translation>
</message>
<message>
<source>The estimates have no measure of their error.</source>
<translation>Las estimaciones no tienen ninguna medida de su error.</translation>
</message>
<message>
<source>A gap needs caution if its interval is over {caution:.3g} points wide, and is unreliable over {suppress:.3g}.</source>
<translation>Una brecha requiere precaución si su intervalo abarca más de {caution:.3g} puntos, y no es confiable con más de {suppress:.3g}.</translation>
</message>
<message>
<source>A share of people or households is judged by its interval, not by its CV. It needs caution if that is over {caution:g} points wide, and is unreliable over {suppress:g}.</source>
<translation>Una proporción de personas u hogares se juzga por su intervalo, no por su CV. Requiere precaución si este abarca más de {caution:g} puntos, y no es confiable con más de {suppress:g}.</translation>
</message>
<message>
<source>Each result gets a flag no better than that of the less reliable of the two estimates compared.</source>
<translation>Cada resultado recibe una marca no mejor que la de la menos confiable de las dos estimaciones comparadas.</translation>
</message>
<message>
<source>Here every estimate is unreliable, since the model's computation was far from converging.</source>
<translation>Aquí ninguna estimación es confiable, pues el cálculo del modelo quedó lejos de converger.</translation>
</message>
<message>
<source>Here every estimate needs caution at least, since the model's errors can't be trusted.</source>
<translation>Aquí todas las estimaciones requieren al menos precaución, porque los errores del modelo no son fiables.</translation>
</message>
<message>
<source>An estimate needs caution if its coefficient of variation (standard error divided by estimate) is above {caution:g}%, and is unreliable above {suppress:g}%.</source>
<translation>Una estimación requiere precaución si su coeficiente de variación (el error estándar dividido por la estimación) supera el {caution:g}%, y no es confiable si supera el {suppress:g}%.</translation>
</message>
<message>
<source>A gap needs caution if its standard error is above {caution:g}% of the size of the two estimates (the square root of the sum of their squares), and is unreliable above {suppress:g}%.</source>
<translation>Una brecha requiere precaución si su error estándar supera el {caution:g}% del tamaño de las dos estimaciones (la raíz cuadrada de la suma de sus cuadrados), y no es confiable si supera el {suppress:g}%.</translation>
</message>
<message>
<source>It also needs caution under {cases_caution} cases, and is unreliable under {cases_suppress}.</source>
<translation>También requiere precaución con menos de {cases_caution} casos, y no es confiable con menos de {cases_suppress}.</translation>
</message>
<message>
<source>With fewer than {cases} clusters, it needs caution unless its standard error has {degrees} degrees of freedom, or more if the clusters are skewed.</source>
<translation>Con menos de {cases} conglomerados, requiere precaución, salvo que su error estándar tenga {degrees} grados de libertad, o más si la distribución de los conglomerados es asimétrica.</translation>
</message>
<message>
<source>A share of people or households is judged by the NCHS standard alone ({work}). It is unreliable under 30 effective cases, or if its interval is 30 points wide, or is over 5 points and 1.3 times the share.</source>
<translation>Una proporción de personas u hogares se juzga solo por la norma del NCHS ({work}). No es confiable con menos de 30 casos efectivos, o si su intervalo abarca 30 puntos, o más de 5 puntos y de 1.3 veces la proporción.</translation>
</message>
<message>
<source>That interval is Korn and Graubard's, at 95%. A share of 0 or 1, or one with under 8 degrees of freedom, needs caution.</source>
<translation>Ese intervalo es el de Korn y Graubard, al 95%. Una proporción de 0 o 1, o con menos de 8 grados de libertad, requiere precaución.</translation>
</message>
<message>
<source>Checks</source>
<translation>Verificaciones</translation>
</message>
<message>
<source>Model checks</source>
<translation>Verificaciones del modelo</translation>
</message>
<message>
<source>Higher is better.</source>
<translation>Cuanto mayor, mejor.</translation>
</message>
<message>
<source>Lower is better.</source>
<translation>Cuanto menor, mejor.</translation>
</message>
<message>
<source>Unit: {unit}.</source>
<translation>Unidad: {unit}.</translation>
</message>
<message>
<source>By {method}.</source>
<translation>Mediante {method}.</translation>
</message>
<message>
<source>Intervals by area</source>
<translation>Intervalos por área</translation>
</message>
<message>
<source>What the model changed</source>
<translation>Qué cambió el modelo</translation>
</message>
<message>
<source>Each household had a poverty line of its own.</source>
<translation>Cada hogar tuvo su propia línea de pobreza.</translation>
</message>
<message>
<source>The poverty line was {amount}, which is {share:g}% of the survey's median.</source>
<translation>La línea de pobreza fue {amount}, que es el {share:g}% de la mediana de la encuesta.</translation>
</message>
<message>
<source>The poverty line was {amount}.</source>
<translation>La línea de pobreza fue {amount}.</translation>
</message>
<message>
<source>Poverty</source>
<translation>Pobreza</translation>
</message>
<message>
<source>For an indicator's limits and maps, make a report of it.</source>
<translation>Para ver los límites y los mapas de un indicador, genere un informe de él.</translation>
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>All indicators by area</source>
<translation>Todos los indicadores por área</translation>
</message>
<message>
<source>Welfare is the survey's field “{outcome}”, and those below the line are poor.</source>
<translation>El bienestar es el campo “{outcome}” de la encuesta, y son pobres quienes están bajo la línea.</translation>
</message>
<message>
<source>The lines are in the field “{field}”.</source>
<translation>Las líneas están en el campo “{field}”.</translation>
</message>
<message>
<source>In all these areas together, the poverty rate is {rate}.</source>
<translation>En el conjunto de estas áreas, la tasa de pobreza es del {rate}.</translation>
</message>
<message>
<source>The number of poor is {count}, out of {people}.</source>
<translation>El número de pobres es {count}, de un total de {people}.</translation>
</message>
<message>
<source>The number of poor is {count} ({level:g}% limits: {low} to {high}), out of {people}.</source>
<translation>El número de pobres es {count} (límites del {level:g}%: {low} a {high}), de un total de {people}.</translation>
</message>
<message>
<source>Note: {note}.</source>
<translation>Nota: {note}.</translation>
</message>
<message>
<source>To get limits for all areas together, estimate again without areas.</source>
<translation>Para obtener límites para todas las áreas juntas, vuelva a estimar sin áreas.</translation>
</message>
<message>
<source>For the number of poor, give each area's people as {population}, and estimate again.</source>
<translation>Para obtener el número de pobres, indique los habitantes de cada área en {population} y vuelva a estimar.</translation>
</message>
<message>
<source>Each row of the census counts as often as its field “{field}” says.</source>
<translation>Cada fila del censo cuenta tantas veces como indica su campo “{field}”.</translation>
</message>
<message>
<source>Each row of the census counts once. If its rows are households, these figures count households and not people. To count people, choose the household's size as {weight}.</source>
<translation>Cada fila del censo cuenta una vez. Si sus filas son hogares, estas cifras cuentan hogares y no personas. Para contar personas, elija el tamaño del hogar como {weight}.</translation>
</message>
<message>
<source>Indicator</source>
<translation>Indicador</translation>
</message>
<message>
<source>Lowest area</source>
<translation>Área con el mínimo</translation>
</message>
<message>
<source>Median area</source>
<translation>Área mediana</translation>
</message>
<message>
<source>Highest area</source>
<translation>Área con el máximo</translation>
</message>
<message>
<source>Reliable, of {count}</source>
<translation>Confiables, de {count}</translation>
</message>
<message>
<source>Inequality and percentiles can't be averaged over areas.</source>
<translation>La desigualdad y los percentiles no se pueden promediar entre áreas.</translation>
</message>
<message>
<source>A large area with a low rate can hold more of the poor than a small one with a high rate.</source>
<translation>Un área grande con una tasa baja puede tener más pobres que una pequeña con una tasa alta.</translation>
</message>
<message>
<source>Number of poor</source>
<translation>Número de pobres</translation>
</message>
<message>
<source>Where it is high, the poor are far below the line, or there are many of them.</source>
<translation>Donde es alta, los pobres están muy por debajo de la línea, o son muchos.</translation>
</message>
<message>
<source>{rank:g}% have less than this.</source>
<translation>El {rank:g}% tiene menos que este valor.</translation>
</message>
<message>
<source>The share that is poor (headcount ratio, FGT0).</source>
<translation>La proporción que es pobre (incidencia de la pobreza, FGT0).</translation>
</message>
<message>
<source>Average income or consumption.</source>
<translation>Ingreso o consumo promedio.</translation>
</message>
<message>
<source>The mean shortfall from the line, as a share of it. Those above it count as 0 (FGT1).</source>
<translation>El déficit medio respecto de la línea, como proporción de ella. Quienes están por encima cuentan como 0 (FGT1).</translation>
</message>
<message>
<source>The mean of the squared shortfalls, so the poorest count most (FGT2).</source>
<translation>La media de los déficits al cuadrado, de modo que los más pobres pesan más (FGT2).</translation>
</message>
<message>
<source>Inequality, from 0 (all equal) to 100.</source>
<translation>Desigualdad, de 0 (todos iguales) a 100.</translation>
</message>
<message>
<source>The richest fifth's total, divided by the poorest fifth's.</source>
<translation>El total del quintil más rico, dividido por el del más pobre.</translation>
</message>
<message>
<source>Sampling errors</source>
<translation>Errores de muestreo</translation>
</message>
<message>
<source>Predictions for data that were left out</source>
<translation>Predicciones de los datos excluidos</translation>
</message>
<message>
<source>Limit for caution</source>
<translation>Límite de precaución</translation>
</message>
<message>
<source>Sample size</source>
<translation>Tamaño de muestra</translation>
</message>
<message>
<source>CVs should fall as samples grow, so a very small sample with a low direct CV probably has too small an error.</source>
<translation>Los CV deberían bajar al crecer la muestra, así que una muestra muy pequeña con un CV directo bajo probablemente tiene un error demasiado pequeño.</translation>
</message>
<message>
<source>CVs by sample size</source>
<translation>CV por tamaño de muestra</translation>
</message>
<message>
<source>Smoothed standard error</source>
<translation>Error estándar suavizado</translation>
</message>
<message>
<source>Raw standard error</source>
<translation>Error estándar sin suavizar</translation>
</message>
<message>
<source>The points should scatter around the line, or below it where clusters are few: the model trusts those far above it too much.</source>
<translation>Los puntos deberían dispersarse alrededor de la línea, o por debajo donde hay pocos conglomerados: el modelo confía demasiado en los que están muy por encima.</translation>
</message>
<message>
<source>Raw against smoothed variances, as standard errors</source>
<translation>Varianzas sin suavizar frente a suavizadas, como errores estándar</translation>
</message>
<message>
<source>Within its 95% range</source>
<translation>Dentro de su rango del 95%</translation>
</message>
<message>
<source>Outside it</source>
<translation>Fuera de él</translation>
</message>
<message>
<source>Predicted without these data</source>
<translation>Predicción sin estos datos</translation>
</message>
<message>
<source>The points should follow the line, with about 1 in 20 outside its range; here {outside} of {count} are.</source>
<translation>Los puntos deberían seguir la línea, con cerca de 1 de cada 20 fuera de su rango; aquí lo están {outside} de {count}.</translation>
</message>
<message>
<source>The last round, left out</source>
<translation>La última ronda, excluida</translation>
</message>
<message>
<source>Areas, left out</source>
<translation>Áreas, excluidas</translation>
</message>
<message>
<source>The fit has more rows than Excel can hold. Save the long table as a CSV file.</source>
<translation>El ajuste tiene más filas de las que admite Excel. Guarde la tabla larga como archivo CSV.</translation>
</message>
<message>
<source>Contents</source>
<translation>Contenido</translation>
</message>
<message>
<source>All indicators</source>
<translation>Todos los indicadores</translation>
</message>
<message>
<source>Notes</source>
<translation>Notas</translation>
</message>
<message>
<source>Every indicator's estimate, side by side</source>
<translation>Las estimaciones de todos los indicadores, juntas</translation>
</message>
<message>
<source>How to read the figures, and the method</source>
<translation>Cómo leer las cifras, y el método</translation>
</message>
<message>
<source>Sheet</source>
<translation>Hoja</translation>
</message>
<message>
<source>How to read this atlas</source>
<translation>Cómo leer este atlas</translation>
</message>
<message>
<source>References</source>
<translation>Referencias</translation>
</message>
<message>
<source>Each indicator's own sheet has its limits.</source>
<translation>Los límites están en la hoja de cada indicador.</translation>
</message>
<message>
<source>Direct survey estimates</source>
<translation>Estimaciones directas de la encuesta</translation>
</message>
<message>
<source>Model-based estimates</source>
<translation>Estimaciones basadas en modelos</translation>
</message>
<message>
<source>{time} (projected)</source>
<translation>{time} (proyección)</translation>
</message>
<message>
<source>Group</source>
<translation>Grupo</translation>
</message>
<message>
<source>All</source>
<translation>Todos</translation>
</message>
<message>
<source>Time</source>
<translation>Período</translation>
</message>
<message>
<source>Count</source>
<translation>Número</translation>
</message>
<message>
<source>Cases in the sample</source>
<translation>Casos en la muestra</translation>
</message>
<message>
<source>Note</source>
<translation>Nota</translation>
</message>
<message>
<source>Overall</source>
<translation>General</translation>
</message>
<message>
<source>Parent area</source>
<translation>Área superior</translation>
</message>
<message>
<source>Area name</source>
<translation>Nombre del área</translation>
</message>
<message>
<source>Area id</source>
<translation>ID del área</translation>
</message>
<message>
<source>Level</source>
<translation>Nivel</translation>
</message>
<message>
<source>Differences between areas</source>
<translation>Diferencias entre áreas</translation>
</message>
<message>
<source>Bias: Brown's regression</source>
<translation>Sesgo: regresión de Brown</translation>
</message>
<message>
<source>Residuals of households</source>
<translation>Residuos de los hogares</translation>
</message>
<message>
<source>Residuals of clusters</source>
<translation>Residuos de los conglomerados</translation>
</message>
<message>
<source>Residuals of the areas' groups and times</source>
<translation>Residuos de los grupos y períodos de las áreas</translation>
</message>
<message>
<source>Residuals of areas</source>
<translation>Residuos de las áreas</translation>
</message>
<message>
<source>Residuals of larger areas</source>
<translation>Residuos de las áreas más grandes</translation>
</message>
<message>
<source>{category} among {others}</source>
<translation>{category} entre {others}</translation>
</message>
<message>
<source>These {count} residuals show how far each area's data are from what the covariates predict.</source>
<translation>Estos {count} residuos muestran cuánto se alejan los datos de cada área de lo que predicen las covariables.</translation>
</message>
<message>
<source>These {count} residuals show what the covariates and the larger units leave unexplained. Each dot is the mean of at least three.</source>
<translation>Estos {count} residuos muestran lo que las covariables y las unidades más grandes dejan sin explicar. Cada punto es la media de al menos tres.</translation>
</message>
<message>
<source>This model does not need them to be normal.</source>
<translation>Este modelo no necesita que sean normales.</translation>
</message>
<message>
<source>Areas with fewer than {least} respondents are left out ({count}).</source>
<translation>Se excluyen las áreas con menos de {least} encuestados ({count}).</translation>
</message>
<message>
<source>These areas have the largest residuals, so check their data and covariates: {areas}.</source>
<translation>Estas áreas tienen los mayores residuos, así que revise sus datos y covariables: {areas}.</translation>
</message>
<message>
<source>The model's spatial effect expects neighbours to be similar, so a high Moran's I is not a problem.</source>
<translation>El efecto espacial del modelo supone que las áreas vecinas son similares, así que una I de Moran alta no es un problema.</translation>
</message>
<message>
<source>Normal residuals stay in the grey band. A curve means skewness, an S shape means heavy tails, and a few far dots are outliers.</source>
<translation>Los residuos normales quedan dentro de la banda gris. Una curva indica asimetría, una forma de S indica colas pesadas, y unos pocos puntos alejados son valores atípicos.</translation>
</message>
<message>
<source>Q-Q plot</source>
<translation>Gráfico Q-Q</translation>
</message>
<message>
<source>The bars should follow the normal curve, with no long tail on one side and no second peak.</source>
<translation>Las barras deberían seguir la curva normal, sin una cola larga a un lado ni un segundo pico.</translation>
</message>
<message>
<source>Density</source>
<translation>Densidad</translation>
</message>
<message>
<source>The line joins mean residuals and should stay in the grey band: a bend means that a covariate needs a curve or another scale.</source>
<translation>La línea une los residuos medios y debería quedar dentro de la banda gris: una curvatura indica que una covariable necesita un efecto no lineal u otra escala.</translation>
</message>
<message>
<source>The line joins mean residuals and should stay in the grey band: a slope means that small and large samples differ in level.</source>
<translation>La línea une los residuos medios y debería quedar dentro de la banda gris: una pendiente indica que las muestras pequeñas y las grandes difieren en nivel.</translation>
</message>
<message>
<source>Residual plot</source>
<translation>Gráfico de residuos</translation>
</message>
<message>
<source>The line should stay in the grey band: where it is higher, residuals spread more than the model allows, and limits are too narrow.</source>
<translation>La línea debería quedar dentro de la banda gris: donde está más alta, los residuos se dispersan más de lo que admite el modelo, y los límites son demasiado estrechos.</translation>
</message>
<message>
<source>Scale-location plot</source>
<translation>Gráfico de escala-localización</translation>
</message>
<message>
<source>The blue line's slope is Moran's I: if it rises, neighbours share what the covariates miss.</source>
<translation>La pendiente de la línea azul es la I de Moran: si sube, las áreas vecinas comparten lo que las covariables no captan.</translation>
</message>
<message>
<source>Moran plot</source>
<translation>Gráfico de Moran</translation>
</message>
<message>
<source>Without bias, the blue regression line stays in the grey band, which is as steep as the black line of equality or somewhat steeper.</source>
<translation>Sin sesgo, la recta de regresión azul queda dentro de la banda gris, que es tan inclinada como la línea negra de igualdad, o algo más.</translation>
</message>
<message>
<source>Direct against model estimates</source>
<translation>Estimaciones directas frente a las del modelo</translation>
</message>
<message>
<source>Check this</source>
<translation>Revisar</translation>
</message>
<message>
<source>Statistic</source>
<translation>Estadístico</translation>
</message>
<message>
<source>How to read it</source>
<translation>Cómo leerlo</translation>
</message>
<message>
<source>A p under {limit:g} means that the residuals are not normal. With thousands of residuals, use the Q-Q plot to see whether this matters.</source>
<translation>Un valor p menor que {limit:g} indica que los residuos no son normales. Con miles de residuos, use el gráfico Q-Q para ver si esto importa.</translation>
</message>
<message>
<source>A p under {limit:g} means that areas differ beyond their covariates, and so need effects of their own.</source>
<translation>Un valor p menor que {limit:g} indica que las áreas difieren más allá de sus covariables, y por eso necesitan efectos propios.</translation>
</message>
<message>
<source>Skewness</source>
<translation>Asimetría</translation>
</message>
<message>
<source>It is 0 if normal, and positive if the upper tail is longer.</source>
<translation>Es 0 si hay normalidad, y positiva si la cola superior es más larga.</translation>
</message>
<message>
<source>Kurtosis</source>
<translation>Curtosis</translation>
</message>
<message>
<source>It is 3 if normal, and higher if the tails are heavy.</source>
<translation>Es 3 si hay normalidad, y mayor si las colas son pesadas.</translation>
</message>
<message>
<source>Normality (Shapiro-Wilk)</source>
<translation>Normalidad (Shapiro-Wilk)</translation>
</message>
<message>
<source>Normality (Jarque-Bera)</source>
<translation>Normalidad (Jarque-Bera)</translation>
</message>
<message>
<source>Furthest area (Grubbs)</source>
<translation>Área más alejada (Grubbs)</translation>
</message>
<message>
<source>A p under {limit:g} means that an area's residual is larger than chance explains.</source>
<translation>Un valor p menor que {limit:g} indica que el residuo de un área es mayor de lo que explica el azar.</translation>
</message>
<message>
<source>Curvature (RESET)</source>
<translation>Curvatura (RESET)</translation>
</message>
<message>
<source>A p under {limit:g} means that the residuals bend as the prediction rises.</source>
<translation>Un valor p menor que {limit:g} indica que los residuos se curvan al aumentar la predicción.</translation>
</message>
<message>
<source>Equal spread (Breusch-Pagan)</source>
<translation>Igual dispersión (Breusch-Pagan)</translation>
</message>
<message>
<source>A p under {limit:g} means that the spread rises or falls along the scale-location plot.</source>
<translation>Un valor p menor que {limit:g} indica que la dispersión sube o baja a lo largo del gráfico de escala-localización.</translation>
</message>
<message>
<source>Moran's I</source>
<translation>I de Moran</translation>
</message>
<message>
<source>A p under {limit:g} means that neighbours are similar. A spatial model can use this.</source>
<translation>Un valor p menor que {limit:g} indica que las áreas vecinas son similares. Un modelo espacial puede aprovecharlo.</translation>
</message>
<message>
<source>Variance between areas (F)</source>
<translation>Varianza entre áreas (F)</translation>
</message>
<message>
<source>Variance between areas (Q)</source>
<translation>Varianza entre áreas (Q)</translation>
</message>
<message>
<source>Adjusted R2</source>
<translation>R2 ajustado</translation>
</message>
<message>
<source>It is the share of the differences between direct estimates that the covariates explain.</source>
<translation>Es la proporción de las diferencias entre las estimaciones directas que explican las covariables.</translation>
</message>
<message>
<source>Fay-Herriot's adjusted R2</source>
<translation>R2 ajustado de Fay-Herriot</translation>
</message>
<message>
<source>It is the share of the true differences that they explain, after sampling error is removed.</source>
<translation>Es la proporción que explican de las diferencias verdaderas, una vez descontado el error de muestreo.</translation>
</message>
<message>
<source>Intercept</source>
<translation>Intercepto</translation>
</message>
<message>
<source>It is near 0 if the slope is near 1 and there is no bias.</source>
<translation>Está cerca de 0 si la pendiente está cerca de 1 y no hay sesgo.</translation>
</message>
<message>
<source>Slope</source>
<translation>Pendiente</translation>
</message>
<message>
<source>It is 1 without bias, or higher where the model estimates use the areas' own samples.</source>
<translation>Es 1 si no hay sesgo, o mayor cuando las estimaciones del modelo usan la muestra propia de las áreas.</translation>
</message>
<message>
<source>Bias (F)</source>
<translation>Sesgo (F)</translation>
</message>
<message>
<source>A p under {limit:g} means that the estimates are too high, too low, too similar or too far apart.</source>
<translation>Un valor p menor que {limit:g} indica que las estimaciones son demasiado altas, bajas, similares o dispares.</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Valor esperado con normalidad</translation>
</message>
<message>
<source>Standardised residual</source>
<translation>Residuo estandarizado</translation>
</message>
<message>
<source>Square root of the residual's size</source>
<translation>Raíz cuadrada del residuo absoluto</translation>
</message>
<message>
<source>Residual of the area</source>
<translation>Residuo del área</translation>
</message>
<message>
<source>Mean residual of its neighbours</source>
<translation>Residuo medio de sus vecinas</translation>
</message>
<message>
<source>Prediction of the covariates, on the model's scale</source>
<translation>Predicción de las covariables, en la escala del modelo</translation>
</message>
<message>
<source>Sampling error, on the model's scale</source>
<translation>Error de muestreo, en la escala del modelo</translation>
</message>
<message>
<source>Cases</source>
<translation>Casos</translation>
</message>
<message>
<source>Parent</source>
<translation>Área superior</translation>
</message>
<message>
<source>Average of its areas</source>
<translation>Promedio de sus áreas</translation>
</message>
<message>
<source>Difference</source>
<translation>Diferencia</translation>
</message>
<message>
<source>Each parent's areas, averaged by population, should agree with its direct estimate within the errors. That checks the parents' levels, not the differences inside them.</source>
<translation>Las áreas de cada área superior, promediadas según la población, deberían concordar con su estimación directa dentro de los errores. Eso verifica los niveles de las áreas superiores, no las diferencias dentro de ellas.</translation>
</message>
<message>
<source>These figures are for all groups together. Where the data hold no such figure, it is empty.</source>
<translation>Estas cifras son de todos los grupos juntos. Si los datos no tienen tal cifra, queda vacía.</translation>
</message>
<message>
<source>Parameter</source>
<translation>Parámetro</translation>
</message>
<message>
<source>overall level</source>
<translation>nivel general</translation>
</message>
<message>
<source>spread between areas</source>
<translation>dispersión entre áreas</translation>
</message>
<message>
<source>spatial share of that spread</source>
<translation>proporción espacial de esa dispersión</translation>
</message>
<message>
<source>correlation between neighbours</source>
<translation>correlación entre áreas vecinas</translation>
</message>
<message>
<source>correlation within clusters</source>
<translation>correlación dentro de los conglomerados</translation>
</message>
<message>
<source>urban minus rural</source>
<translation>urbano menos rural</translation>
</message>
<message>
<source>On the model's own scale.</source>
<translation>En la escala del modelo.</translation>
</message>
<message>
<source>Largest R-hat</source>
<translation>R-hat máximo</translation>
</message>
<message>
<source>Near 1 when the sampler's chains agree.</source>
<translation>Cercano a 1 cuando las cadenas del muestreador coinciden.</translation>
</message>
<message>
<source>Fewest effective draws of an area</source>
<translation>Mínimo de extracciones efectivas de un área</translation>
</message>
<message>
<source>A few hundred or more give stable limits.</source>
<translation>Con algunos cientos o más, los límites son estables.</translation>
</message>
<message>
<source>Fewest effective draws in the tails</source>
<translation>Mínimo de extracciones efectivas en las colas</translation>
</message>
<message>
<source>The limits depend on these.</source>
<translation>Los límites dependen de estas.</translation>
</message>
<message>
<source>Divergences</source>
<translation>Divergencias</translation>
</message>
<message>
<source>Steps that the sampler could not follow. They should be rare.</source>
<translation>Pasos que el muestreador no pudo seguir. Deberían ser poco frecuentes.</translation>
</message>
<message>
<source>{count} entries, in the fit's file</source>
<translation>{count} entradas, en el archivo del ajuste</translation>
</message>
<message>
<source>Web pages need the Python package jinja2.</source>
<translation>Las páginas web requieren el paquete de Python jinja2.</translation>
</message>
<message>
<source>Of {total} areas, the {count} with the lowest change and the {count} with the highest change are shown.</source>
<translation>De {total} áreas, se muestran las {count} con el cambio más bajo y las {count} con el más alto.</translation>
</message>
<message>
<source>Do not publish: the model's computation did not converge.</source>
<translation>No publicar: el cálculo del modelo no convergió.</translation>
</message>
<message>
<source>Check the input before you publish: it may have been misread.</source>
<translation>Revise los datos de entrada antes de publicar: pueden haberse leído mal.</translation>
</message>
<message>
<source>Not ready to publish: these estimates have no measure of their error.</source>
<translation>Aún no se puede publicar: estas estimaciones no tienen medida de error.</translation>
</message>
<message>
<source>Check the model before you publish: it disagrees with the survey.</source>
<translation>Revise el modelo antes de publicar: no concuerda con la encuesta.</translation>
</message>
<message>
<source>Most of these estimates are too uncertain to publish.</source>
<translation>La mayoría de estas estimaciones son demasiado inciertas para publicarse.</translation>
</message>
<message>
<source>Every estimate is precise enough to publish.</source>
<translation>Todas las estimaciones tienen precisión suficiente para publicarse.</translation>
</message>
<message>
<source>Most estimates are precise enough to publish; the others are flagged.</source>
<translation>La mayoría de las estimaciones tienen precisión suficiente para publicarse; las demás están señaladas.</translation>
</message>
<message>
<source>These estimates can be published only with caution.</source>
<translation>Estas estimaciones solo pueden publicarse con precaución.</translation>
</message>
<message>
<source>Before it was aggregated or adjusted: {finding}</source>
<translation>Antes de agregarlo o corregirlo: {finding}</translation>
</message>
<message>
<source>Of {total} areas, {publish} can be published, {caution} need caution and {suppress} should be withheld.</source>
<translation>De {total} áreas, {publish} pueden publicarse, {caution} requieren precaución y {suppress} no deberían publicarse.</translation>
</message>
<message>
<source>The estimates that are not withheld run from {low} to {high}.</source>
<translation>Las estimaciones no excluidas van de {low} a {high}.</translation>
</message>
<message>
<source>The estimates run from {low} to {high}.</source>
<translation>Las estimaciones van de {low} a {high}.</translation>
</message>
<message>
<source>The data describe only the parent areas. Differences inside a parent come from the model.</source>
<translation>Los datos solo describen las áreas superiores. Las diferencias dentro de cada una provienen del modelo.</translation>
</message>
<message>
<source>Areas with no direct estimate: {count}. Some clusters have no area, and are used only for their parent.</source>
<translation>Áreas sin estimación directa: {count}. Algunos conglomerados no tienen área, y solo se usan para su área superior.</translation>
</message>
<message>
<source>Areas estimated only by the model, with no direct estimate: {count}.</source>
<translation>Áreas estimadas solo por el modelo, sin estimación directa: {count}.</translation>
</message>
<message>
<source>In the typical sampled area, the model's standard error is {percent:.0f}% of the direct estimate's.</source>
<translation>En el área típica con muestra, el error estándar del modelo es el {percent:.0f}% del de la estimación directa.</translation>
</message>
<message>
<source>The model and the direct estimate differ by more than their errors in {apart} of {count} areas.</source>
<translation>El modelo y la estimación directa difieren más que sus errores en {apart} de {count} áreas.</translation>
</message>
<message>
<source>Brown's regression suggests a bias. In the sampled areas, the model's estimates average {model} and the direct ones {direct}. Its slope is {slope:.2f}.</source>
<translation>La regresión de Brown sugiere un sesgo. En las áreas con muestra, la media de las estimaciones del modelo es {model}, y la de las directas, {direct}. Su pendiente es {slope:.2f}.</translation>
</message>
<message>
<source>Areas clearly above {neutral:g}: {above}. Clearly below: {below}. No clear difference: {unclear}.</source>
<translation>Áreas claramente por encima de {neutral:g}: {above}. Claramente por debajo: {below}. Sin diferencia clara: {unclear}.</translation>
</message>
<message>
<source>The plot can't be saved as {name}. End its name in .png, .svg or .pdf.</source>
<translation>El gráfico no se puede guardar como {name}. Termine su nombre en .png, .svg o .pdf.</translation>
</message>
<message>
<source>Before</source>
<translation>Antes</translation>
</message>
<message>
<source>After</source>
<translation>Después</translation>
</message>
<message>
<source>Weight</source>
<translation>Factor de expansión</translation>
</message>
<message>
<source>Rows</source>
<translation>Filas</translation>
</message>
<message>
<source>Weight before</source>
<translation>Factor antes</translation>
</message>
<message>
<source>Weight after</source>
<translation>Factor después</translation>
</message>
<message>
<source>Factor on the weight</source>
<translation>Multiplicador del factor</translation>
</message>
<message>
<source>All rows</source>
<translation>Todas las filas</translation>
</message>
<message>
<source>No parent has both a target and an estimate for each of its areas. Benchmark a model's fit.</source>
<translation>Ningún área superior tiene a la vez una cifra de referencia y una estimación para cada una de sus áreas. Use el ajuste de un modelo.</translation>
</message>
<message>
<source>The fit has no estimates at these times of the figures: {foreign}. Its times are {times}.</source>
<translation>El ajuste no tiene estimaciones en estos períodos de las cifras: {foreign}. Sus períodos son {times}.</translation>
</message>
<message>
<source>This fit does not hold the size of each group in each area, so it can't match figures by group. Benchmark a Bayesian model that was fitted with the population by group.</source>
<translation>Este ajuste no contiene el tamaño de cada grupo en cada área, así que no puede igualar cifras por grupo. Ajuste a totales un modelo bayesiano estimado con la población por grupo.</translation>
</message>
<message>
<source>They change only indirectly, through the draws of the other areas.</source>
<translation>Solo cambian indirectamente, a través de las extracciones de las demás áreas.</translation>
</message>
<message>
<source>They stay as they were.</source>
<translation>Quedan como estaban.</translation>
</message>
<message>
<source>These have no target: {parents}.</source>
<translation>Estas no tienen cifra de referencia: {parents}.</translation>
</message>
<message>
<source>These lack people, or an estimate for some of their areas: {parents}.</source>
<translation>A estas les falta población, o la estimación de algunas de sus áreas: {parents}.</translation>
</message>
<message>
<source>The targets of {parents} equal {values} per person. A share must be strictly between 0 and 1, and a rate above 0. Correct them, or empty them to leave those areas as they are.</source>
<translation>Las cifras de referencia de {parents} equivalen a {values} por persona. Una proporción debe estar estrictamente entre 0 y 1, y una tasa debe ser mayor que 0. Corríjalas, o déjelas vacías para que esas áreas queden como están.</translation>
</message>
<message>
<source>“{name}” is benchmarked for all groups together. Its groups are left out of the new fit.</source>
<translation>“{name}” se ajusta a totales para todos los grupos juntos. Sus grupos quedan fuera del nuevo ajuste.</translation>
</message>
<message>
<source>The targets are matched by the unweighted mean of the age bands, which is not the rate of all ages together. To benchmark to such a rate, estimate again with the population by band.</source>
<translation>Las cifras de referencia se igualan con la media no ponderada de los tramos de edad, que no es la tasa de todas las edades juntas. Para ajustar a una tasa así, vuelva a estimar con la población por tramo.</translation>
</message>
<message>
<source>For the chance that these areas meet a target, average the fit of all times first.</source>
<translation>Para obtener la probabilidad de que estas áreas cumplan una meta, promedie antes el ajuste de todos los períodos.</translation>
</message>
<message>
<source>The fit holds no population or survey weights. Choose the population field.</source>
<translation>El ajuste no contiene población ni factores de expansión. Elija el campo de población.</translation>
</message>
<message>
<source>No population field was chosen, so areas are weighted by their survey weights. Choose a population field if you have one.</source>
<translation>No se eligió un campo de población, así que las áreas se ponderan por sus factores de expansión. Elija un campo de población si lo tiene.</translation>
</message>
<message>
<source>The fit holds no population for these areas, so they are left out of the averages: {areas}. Choose a population field if you have one.</source>
<translation>El ajuste no contiene la población de estas áreas, así que se excluyen de los promedios: {areas}. Elija un campo de población si lo tiene.</translation>
</message>
<message>
<source>The field “{field}” gives the population at every time.</source>
<translation>El campo “{field}” da la población de todos los períodos.</translation>
</message>
<message>
<source>The fit's own population varies over time. To use that, leave this field empty.</source>
<translation>La población del propio ajuste varía en el tiempo. Para usarla, deje vacío este campo.</translation>
</message>
<message>
<source>The fit holds no population by group, so only all groups together are aggregated.</source>
<translation>El ajuste no contiene población por grupo, así que solo se agregan todos los grupos juntos.</translation>
</message>
<message>
<source>Areas without a sample have no survey weight, and are left out of the averages ({count}): {areas}.</source>
<translation>Las áreas sin muestra no tienen factor de expansión, y se excluyen de los promedios ({count}): {areas}.</translation>
</message>
<message>
<source>These can't be averaged over areas: {names}. Estimate them for the larger areas directly.</source>
<translation>Estos indicadores no se pueden promediar entre áreas: {names}. Estímelos directamente para las áreas más grandes.</translation>
</message>
<message>
<source>{count} of the estimates averaged have no measured error. The new errors are rough, or unknown.</source>
<translation>{count} de las estimaciones promediadas no tienen un error medido. Los nuevos errores son aproximados o desconocidos.</translation>
</message>
<message>
<source>Direct estimates were averaged as if their errors were independent, with repaired errors in place of zeros. For the design's own errors, run {tool} with the larger areas as the area field.</source>
<translation>Las estimaciones directas se promediaron como si sus errores fueran independientes, con errores corregidos en lugar de los ceros. Para obtener los errores del diseño muestral, ejecute {tool} con las áreas más grandes como campo de área.</translation>
</message>
<message>
<source>The fit has no joint draws, so errors are taken as independent and may come out too small.</source>
<translation>El ajuste no tiene extracciones conjuntas, así que los errores se toman como independientes y pueden resultar demasiado pequeños.</translation>
</message>
<message>
<source>There are no people, or no estimates, to average in these areas: {areas}. Their results are empty.</source>
<translation>No hay población, o no hay estimaciones, que promediar en estas áreas: {areas}. Sus resultados quedan vacíos.</translation>
</message>
<message>
<source>Areas without an estimate were left out of these parents: {areas}. The field “note” gives the share covered.</source>
<translation>Las áreas sin estimación se excluyeron de estas áreas superiores: {areas}. El campo “note” da la proporción cubierta.</translation>
</message>
<message>
<source>The survey gives little information on how much areas differ beyond the covariates, so the width of the limits depends largely on the model's assumptions. Larger areas or more clusters would help.</source>
<translation>La encuesta informa poco sobre cuánto difieren las áreas más allá de las covariables, así que la amplitud de los límites depende en gran medida de los supuestos del modelo. Ayudaría tener áreas más grandes o más conglomerados.</translation>
</message>
<message>
<source>The bands {labels} must follow each other without gap or overlap, named like 15-19 (years, for fertility) or like 0m and 1-2m (months, for mortality).</source>
<translation>Los tramos {labels} deben sucederse sin vacíos ni superposiciones, con nombres como 15-19 (años, para fecundidad) o como 0m y 1-2m (meses, para mortalidad).</translation>
</message>
<message>
<source>Post-neonatal mortality needs the bands of infant mortality, but the fit has {labels}.</source>
<translation>La mortalidad posneonatal necesita los tramos de la mortalidad infantil, pero el ajuste tiene {labels}.</translation>
</message>
<message>
<source>Post-neonatal mortality</source>
<translation>Mortalidad posneonatal</translation>
</message>
<message>
<source>The fit has no groups by “{field}”. Estimate again with that field as a group.</source>
<translation>El ajuste no tiene grupos por “{field}”. Vuelva a estimar con ese campo como grupo.</translation>
</message>
<message>
<source>“{name}” has no estimates by age band in this fit.</source>
<translation>“{name}” no tiene estimaciones por tramo de edad en este ajuste.</translation>
</message>
<message>
<source>Some bands have more deaths than exposure, as small samples can. They count as 100%.</source>
<translation>Algunos tramos tienen más defunciones que exposición, como puede pasar en muestras pequeñas. Cuentan como 100%.</translation>
</message>
<message>
<source>{count} rows have no events, so their rate is 0 and its error is not measured: {areas}. Keep them for a Bayesian model, which uses them as data. Leaving them out would overstate the rates.</source>
<translation>{count} filas no tienen eventos, así que su tasa es 0 y su error no está medido: {areas}. Consérvelas para un modelo bayesiano, que las usa como datos. Excluirlas sobrestimaría las tasas.</translation>
</message>
<message>
<source>These areas lack an estimate for some band, so their rate is unknown: {areas}.</source>
<translation>A estas áreas les falta la estimación de algún tramo, así que se desconoce su tasa: {areas}.</translation>
</message>
<message>
<source>The bands' errors are taken as independent. They share clusters, so this error may be too small.</source>
<translation>Los errores de los tramos se toman como independientes. Como comparten conglomerados, este error puede ser demasiado pequeño.</translation>
</message>
<message>
<source>“{table}” names none of the fit's indicators: {names}. Name them in a field “indicator”, or give each a field of its own name.</source>
<translation>“{table}” no nombra ninguno de los indicadores del ajuste: {names}. Nómbrelos en un campo “indicator”, o dé a cada uno un campo con su nombre.</translation>
</message>
<message>
<source>These indicators have no figures, or don't add up over areas, so they stay as they were: {names}.</source>
<translation>Estos indicadores no tienen cifras, o no se pueden sumar entre áreas, así que quedan como estaban: {names}.</translation>
</message>
<message>
<source>Only “{name}” is benchmarked. Benchmark the new fit again for each other indicator.</source>
<translation>Solo “{name}” se ajusta a totales. Repita el ajuste a totales sobre el nuevo ajuste para cada uno de los demás indicadores.</translation>
</message>
<message>
<source>“{name}” does not add up over areas, so it can't be benchmarked.</source>
<translation>“{name}” no es aditivo entre áreas, así que no se puede ajustar a totales.</translation>
</message>
<message>
<source>A change can't be benchmarked. Benchmark the fit of all times, then take the change.</source>
<translation>Un cambio no se puede ajustar a totales. Hágalo con el ajuste de todos los períodos, y calcule después el cambio.</translation>
</message>
<message>
<source>{option} needs a group field with the same name in the fit and in “{table}”. The fit's are: {fields}. Rename the table's field, or estimate again by group.</source>
<translation>{option} requiere un campo de grupo con el mismo nombre en el ajuste y en “{table}”. Los del ajuste son: {fields}. Cambie el nombre del campo de la tabla, o vuelva a estimar por grupo.</translation>
</message>
<message>
<source>The categories are adjusted together, so that they still add up to 1. Figures were read for: {names}.</source>
<translation>Las categorías se ajustan juntas, para que sigan sumando 1. Se leyeron cifras de: {names}.</translation>
</message>
<message>
<source>That method can't match several sets of totals or categories at once. Choose the automatic method.</source>
<translation>Ese método no puede igualar varios conjuntos de totales o categorías a la vez. Elija el método automático.</translation>
</message>
<message>
<source>The estimates already add up to these figures. If they are this fit's own sums, they add no information, and benchmarking to them only distorts its limits. Choose direct estimates or published figures.</source>
<translation>Las estimaciones ya suman estas cifras. Si son las sumas de este mismo ajuste, no aportan información, y ajustar a ellas solo distorsiona sus límites. Elija estimaciones directas o cifras publicadas.</translation>
</message>
<message>
<source>The largest change is in {parent}: from {before:.4g} to a target of {target:.4g}.</source>
<translation>El mayor cambio está en {parent}: de {before:.4g} a una cifra de referencia de {target:.4g}.</translation>
</message>
<message>
<source>The targets of {parents} are over three standard errors from the estimates. Check that both measure the same thing, in the same unit and year.</source>
<translation>Las cifras de referencia de {parents} están a más de tres errores estándar de las estimaciones. Compruebe que ambas midan lo mismo, en la misma unidad y el mismo año.</translation>
</message>
<message>
<source>Matching all the figures at once moved estimates of these areas by over three standard errors: {areas}. Check the figures against each other.</source>
<translation>Igualar todas las cifras a la vez movió más de tres errores estándar las estimaciones de estas áreas: {areas}. Compare las cifras entre sí.</translation>
</message>
<message>
<source>The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes their sampling error on to every area. If they come from another survey, say so in {source}: each is then weighted by its standard error. Otherwise benchmark to larger areas.</source>
<translation>Las cifras de referencia de {parents} son imprecisas, con un CV de hasta el {cv:.0%}, e igualarlas exactamente transmite su error de muestreo a todas las áreas. Si provienen de otra encuesta, indíquelo en {source}: cada una se pondera entonces según su error estándar. Si no, ajuste a los totales de áreas más grandes.</translation>
</message>
<message>
<source>The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes their sampling error on to every area. Benchmark to larger areas, or not at all.</source>
<translation>Las cifras de referencia de {parents} son imprecisas, con un CV de hasta el {cv:.0%}, e igualarlas exactamente transmite su error de muestreo a todas las áreas. Ajuste a los totales de áreas más grandes, o no ajuste a totales.</translation>
</message>
<message>
<source>The targets of {parents} are taken as exact, which narrows their areas' limits. That suits a census; for a survey's figures, use their standard errors.</source>
<translation>Las cifras de referencia de {parents} se toman como exactas, lo que estrecha los límites de sus áreas. Eso es adecuado para un censo; con cifras de una encuesta, use sus errores estándar.</translation>
</message>
<message>
<source>That method is for shares, and this indicator is not a share. Choose the automatic method.</source>
<translation>Ese método es para proporciones, y este indicador no lo es. Elija el método automático.</translation>
</message>
<message>
<source>With this method, {parent} can't reach {target:.4g} while every area keeps a possible value. Choose the automatic method, or check the target.</source>
<translation>Con este método, {parent} no puede llegar a {target:.4g} sin que algún área tome un valor imposible. Elija el método automático o revise la cifra de referencia.</translation>
</message>
<message>
<source>Figures from another survey can be used only if the fit and every target have a standard error.</source>
<translation>Las cifras de otra encuesta solo se pueden usar si el ajuste y todas las cifras de referencia tienen error estándar.</translation>
</message>
<message>
<source>Only about {count:.0f} of {draws} draws agree with the targets. Estimate again with more draws, benchmark to fewer parents, or match the targets exactly.</source>
<translation>Solo unas {count:.0f} de {draws} extracciones concuerdan con las cifras de referencia. Vuelva a estimar con más extracciones, ajuste a los totales de menos áreas superiores, o iguale las cifras exactamente.</translation>
</message>
<message>
<source>“{text}” can't be read as class limits. Give up to {most} numbers with semicolons between them and no thousands separator, such as 0.1;0.2;0.3.</source>
<translation>“{text}” no se puede leer como límites de clase. Indique hasta {most} números separados por punto y coma y sin separador de miles, como 0.1;0.2;0.3.</translation>
</message>
<message>
<source>The class limits are read as percentages, since a share is at most 1.</source>
<translation>Los límites de clase se leen como porcentajes, pues una proporción es como máximo 1.</translation>
</message>
<message>
<source>The estimates in “{table}” come from input that may have been misread: {reason}. See the log of the run that made them.</source>
<translation>Las estimaciones de “{table}” provienen de datos de entrada que pueden haberse leído mal: {reason}. Consulte el registro de la ejecución que las produjo.</translation>
</message>
<message>
<source>The fit has one time only. Estimate all rounds together, with their years as {time}. To compare two separate fits, use {tool}.</source>
<translation>El ajuste tiene un solo período. Estime todas las rondas juntas, con sus años como {time}. Para comparar dos ajustes separados, use {tool}.</translation>
</message>
<message>
<source>Gap or ratio</source>
<translation>Brecha o razón</translation>
</message>
<message>
<source>{first} and {second} are the same time. Choose two of the fit's times: {times}.</source>
<translation>{first} y {second} son el mismo período. Elija dos de los períodos del ajuste: {times}.</translation>
</message>
<message>
<source>The change is the estimate for {later} minus the estimate for {earlier}.</source>
<translation>El cambio es la estimación de {later} menos la de {earlier}.</translation>
</message>
<message>
<source>A model predicts times without data if it is given them as {times}.</source>
<translation>Un modelo predice los períodos sin datos si se le indican en {times}.</translation>
</message>
<message>
<source>Some areas of the fit lack a row for some times. Estimate again.</source>
<translation>A algunas áreas del ajuste les falta la fila de algún período. Vuelva a estimar.</translation>
</message>
<message>
<source>The error of the change allows for the correlation between the two times.</source>
<translation>El error del cambio toma en cuenta la correlación entre los dos períodos.</translation>
</message>
<message>
<source>The two times are taken as independent samples.</source>
<translation>Los dos períodos se tratan como muestras independientes.</translation>
</message>
<message>
<source>The fit has no joint draws, so the two estimates are taken as independent. If they share clusters or respondents, the intervals are usually too wide.</source>
<translation>El ajuste no tiene extracciones conjuntas, así que las dos estimaciones se toman como independientes. Si comparten conglomerados o encuestados, los intervalos suelen ser demasiado amplios.</translation>
</message>
<message>
<source>The population differs between the times. For larger areas, aggregate first and take the change last.</source>
<translation>La población difiere entre los períodos. Para áreas más grandes, agregue primero y calcule el cambio al final.</translation>
</message>
<message>
<source>{time} is set, but there is no target. Give {target} too.</source>
<translation>Se indicó {time}, pero no hay meta. Indique también {target}.</translation>
</message>
<message>
<source>The indicator is a share, so the target can't be {value:g}. Give it from 0 to 1: 30% is 0.3.</source>
<translation>El indicador es una proporción, así que la meta no puede ser {value:g}. Indíquela de 0 a 1: 30% es 0.3.</translation>
</message>
<message>
<source>The indicator is never negative. Give a target of 0 or more.</source>
<translation>El indicador nunca es negativo. Indique una meta de 0 o más.</translation>
</message>
<message>
<source>“p_target” is the chance of being at or below {target:g} in {time}.</source>
<translation>“p_target” es la probabilidad de un valor igual o inferior a {target:g} en {time}.</translation>
</message>
<message>
<source>“p_target” is the chance of being at or above {target:g} in {time}.</source>
<translation>“p_target” es la probabilidad de un valor igual o superior a {target:g} en {time}.</translation>
</message>
<message>
<source>That direction leads from the typical area's earlier level to the target. If it is wrong, set {name}.</source>
<translation>Ese sentido lleva del nivel anterior del área típica a la meta. Si no es el correcto, indique {name}.</translation>
</message>
<message>
<source>The chance of meeting the target is based on a projection, which assumes that past trends continue.</source>
<translation>La probabilidad de cumplir la meta se basa en una proyección, que supone que continúan las tendencias pasadas.</translation>
</message>
<message>
<source>No area has an estimate at both {earlier} and {later}. Choose other times, or use a model.</source>
<translation>Ningún área tiene estimación tanto en {earlier} como en {later}. Elija otros períodos o use un modelo.</translation>
</message>
<message>
<source>These areas lack an estimate or a usable error at one of the two times ({count}): {areas}.</source>
<translation>A estas áreas les falta una estimación o un error utilizable en uno de los dos períodos ({count}): {areas}.</translation>
</message>
<message>
<source>By their {level:g}% limits, {fell} areas fell, {rose} rose, and {rest} show no clear change.</source>
<translation>Según sus límites del {level:g}%, {fell} áreas bajaron, {rose} subieron y {rest} no muestran un cambio claro.</translation>
</message>
<message>
<source>A model moves each area's change towards the overall change, especially where samples are small.</source>
<translation>Un modelo acerca el cambio de cada área al cambio general, sobre todo donde las muestras son pequeñas.</translation>
</message>
<message>
<source>{value} or less</source>
<translation>{value} o menos</translation>
</message>
<message>
<source>Over {value}</source>
<translation>Más de {value}</translation>
</message>
<message>
<source>These areas have no ratio, since a value may be 0 or negative there: {areas}. Use the gap.</source>
<translation>Estas áreas no tienen razón calculada, ya que allí un valor puede ser 0 o negativo: {areas}. Use la brecha.</translation>
</message>
<message>
<source>Both estimates to compare are “{name}” of the same fit. Name two groups or indicators, or choose a second fit.</source>
<translation>Las dos estimaciones que se comparan son “{name}” del mismo ajuste. Indique dos grupos o indicadores, o elija un segundo ajuste.</translation>
</message>
<message>
<source>A gap between shares can't be {value:g}. Give the threshold from -1 to 1: 5 points is 0.05.</source>
<translation>Una brecha entre proporciones no puede ser {value:g}. Indique el umbral de -1 a 1: 5 puntos son 0.05.</translation>
</message>
<message>
<source>A ratio's threshold must be above 0. At 1 the two estimates are equal.</source>
<translation>El umbral de una razón debe ser mayor que 0. En 1, las dos estimaciones son iguales.</translation>
</message>
<message>
<source>Only one of the two is a share. Check that they are in the same unit.</source>
<translation>Solo uno de los dos es una proporción. Compruebe que estén en la misma unidad.</translation>
</message>
<message>
<source>The two fits are taken as independent. That is right for two different surveys. If both use the same respondents, the intervals are usually too wide.</source>
<translation>Los dos ajustes se toman como independientes. Eso es correcto para dos encuestas distintas. Si ambos usan los mismos encuestados, los intervalos suelen ser demasiado amplios.</translation>
</message>
<message>
<source>This model assumes that the gap between groups is the same in all areas, on its own scale, so the map does not show where it is really wider. For that, fit again with {option}.</source>
<translation>Este modelo supone que la brecha entre grupos es la misma en todas las áreas, en su propia escala, así que el mapa no muestra dónde es realmente mayor. Para eso, vuelva a ajustar con {option}.</translation>
</message>
<message>
<source>Let gaps between groups differ by area</source>
<translation>Permitir que las brechas entre grupos varíen por área</translation>
</message>
<message>
<source>There are no counts, because the population seems to hold shares, sample sizes or other people. For counts, give the number of people whom the indicator is about.</source>
<translation>No hay conteos, porque la población parece contener proporciones, tamaños de muestra u otras personas. Para obtenerlos, indique el número de personas a las que se refiere el indicador.</translation>
</message>
<message>
<source>Each count is a share times its population, {people} people in all. The counts are right only if these are the people whom the indicator is about.</source>
<translation>Cada conteo es una proporción por su población, {people} personas en total. Los conteos solo son correctos si el indicador se refiere a estas personas.</translation>
</message>
<message>
<source>The survey's weights add up to only {weight}.</source>
<translation>Los factores de expansión de la encuesta suman solo {weight}.</translation>
</message>
<message>
<source>Choose one standard error for each share, in the same order, or choose none.</source>
<translation>Elija un error estándar para cada proporción, en el mismo orden, o no elija ninguno.</translation>
</message>
<message>
<source>A field is either a share, a count or a standard error. Choose these once: {fields}.</source>
<translation>Un campo es una proporción, un conteo o un error estándar. Elija estos una sola vez: {fields}.</translation>
</message>
<message>
<source>Choose either fields of shares or counts, or a fit.</source>
<translation>Elija campos de proporciones o conteos, o bien un ajuste.</translation>
</message>
<message>
<source>covers {percent}% of the population</source>
<translation>cubre el {percent}% de la población</translation>
</message>
<message>
<source>These areas have no people, or are outside the raster or the table, so they get no share: {areas}.</source>
<translation>Estas áreas no tienen habitantes o están fuera del ráster o de la tabla, así que no reciben ninguna proporción: {areas}.</translation>
</message>
<message>
<source>Some or all people of these areas live in no source area, and are left out: {areas}.</source>
<translation>Parte o toda la población de estas áreas vive fuera de las áreas de origen y se excluye: {areas}.</translation>
</message>
<message>
<source>it is empty for {areas}. Shares leave those out, and counts that need them are empty.</source>
<translation>está vacío en {areas}. Las proporciones las excluyen, y los conteos que las necesitan quedan vacíos.</translation>
</message>
<message>
<source>Standard errors were combined as if independent, and may be too small. A fit avoids that.</source>
<translation>Los errores estándar se combinaron como si fueran independientes y pueden ser demasiado pequeños. Usar un ajuste lo evita.</translation>
</message>
<message>
<source>there is nobody in {areas}, so their counts were divided by land area, or by the shares in the link table.</source>
<translation>no hay nadie en {areas}, así que sus conteos se repartieron según la superficie, o según las proporciones de la tabla de correspondencias.</translation>
</message>
<message>
<source>it sums to {before} over the source areas, and to {after} over the new ones.</source>
<translation>suma {before} en las áreas de origen y {after} en las nuevas.</translation>
</message>
<message>
<source>No area of the fit overlaps one of “{areas}”.</source>
<translation>Ningún área del ajuste se superpone con una de “{areas}”.</translation>
</message>
<message>
<source>New areas that share a source area share its error, which a fit without joint draws can't record. Do not aggregate the new fit, or the errors will be too small: aggregate the original one.</source>
<translation>Las áreas nuevas que provienen de una misma área de origen comparten su error, y un ajuste sin extracciones conjuntas no puede registrarlo. No agregue el nuevo ajuste, o los errores serán demasiado pequeños: agregue el original.</translation>
</message>
<message>
<source>Sample sizes were divided between areas like counts, so they are approximate.</source>
<translation>Los tamaños de muestra se repartieron entre las áreas como los conteos, así que son aproximados.</translation>
</message>
<message>
<source>the outcome looks like answer codes</source>
<translation>la variable de interés parece contener códigos de respuesta</translation>
</message>
<message>
<source>the outcome may hold codes for missing values</source>
<translation>la variable de interés puede contener códigos de valores faltantes</translation>
</message>
<message>
<source>the weights or trials may hold codes for missing values</source>
<translation>los factores de expansión o los ensayos pueden contener códigos de valores faltantes</translation>
</message>
<message>
<source>the outcome is the same everywhere in one round</source>
<translation>la variable de interés es igual en todas partes en una ronda</translation>
</message>
<message>
<source>the outcome has extreme values</source>
<translation>la variable de interés tiene valores extremos</translation>
</message>
<message>
<source>the errors look like variances</source>
<translation>los errores parecen varianzas</translation>
</message>
<message>
<source>the field of errors may hold another measure</source>
<translation>el campo de errores puede contener otra medida</translation>
</message>
<message>
<source>replicate weights were not used</source>
<translation>no se usaron los factores de expansión replicados</translation>
</message>
<message>
<source>the replicate weights may be of another type</source>
<translation>los factores replicados pueden ser de otro tipo</translation>
</message>
<message>
<source>the replicate weights may belong to another weight</source>
<translation>los factores replicados pueden corresponder a otro factor de expansión</translation>
</message>
<message>
<source>the model leaves out part of the design effect</source>
<translation>el modelo omite parte del efecto de diseño</translation>
</message>
<message>
<source>cluster numbers are repeated in different areas</source>
<translation>los números de conglomerado se repiten en distintas áreas</translation>
</message>
<message>
<source>two areas may share one name</source>
<translation>dos áreas pueden tener el mismo nombre</translation>
</message>
<message>
<source>the input may be misread ({code})</source>
<translation>los datos de entrada pueden estar mal leídos ({code})</translation>
</message>
<message>
<source>No estimate of {names} is flagged “publish”, because the input may have been misread. Correct what the warnings name or, if you have checked that it was read correctly, set {confirmed}.</source>
<translation>Ninguna estimación de {names} se marca “publish”, porque los datos de entrada pueden haberse leído mal. Corrija lo que señalan las advertencias o, si comprobó que se leyeron bien, active {confirmed}.</translation>
</message>
<message>
<source>The user confirmed the input, so the doubts about it do not lower the quality flags.</source>
<translation>El usuario confirmó los datos de entrada, así que las dudas sobre ellos no rebajan las marcas de calidad.</translation>
</message>
<message>
<source>its name suggests variances, but it was read as standard errors.</source>
<translation>su nombre sugiere varianzas, pero se leyó como errores estándar.</translation>
</message>
<message>
<source>its name suggests standard errors, but it was read as variances. If so, choose it as {se}.</source>
<translation>su nombre sugiere errores estándar, pero se leyó como varianzas. Si son errores estándar, elíjalo como {se}.</translation>
</message>
<message>
<source>its name suggests a coefficient of variation or a margin of error. If so, calculate the standard errors in a new field: the CV times the estimate, or a 95% margin divided by 1.96.</source>
<translation>su nombre sugiere un coeficiente de variación o un margen de error. Si es así, calcule los errores estándar en un campo nuevo: el CV por la estimación, o un margen del 95% dividido por 1.96.</translation>
</message>
<message>
<source>errors of about {typical:.3g} are too large for estimates that differ by about {spread:.3g}.</source>
<translation>errores de alrededor de {typical:.3g} son demasiado grandes para estimaciones que difieren en alrededor de {spread:.3g}.</translation>
</message>
<message>
<source>errors of about {typical:.3g} are very small for estimates that differ by about {spread:.3g}. If the estimates are percentages and the errors are not, divide the estimates by 100. If both are right, set {confirmed}.</source>
<translation>errores de alrededor de {typical:.3g} son muy pequeños para estimaciones que difieren en alrededor de {spread:.3g}. Si las estimaciones son porcentajes y los errores no, divida las estimaciones por 100. Si ambos son correctos, active {confirmed}.</translation>
</message>
<message>
<source>errors this small would need about {cases:.0f} respondents per area.</source>
<translation>errores tan pequeños requerirían unos {cases:.0f} encuestados por área.</translation>
</message>
<message>
<source>Check that these are standard errors, not variances.</source>
<translation>Compruebe que sean errores estándar, no varianzas.</translation>
</message>
<message>
<source>If these are variances, choose the field as {variance}. If not, set {confirmed}.</source>
<translation>Si son varianzas, elija el campo como {variance}. Si no, active {confirmed}.</translation>
</message>
<message>
<source>Only ranks are given. To get chances too, set a threshold. Or choose the population field, to compare a mean or share with that of the parent or the nation.</source>
<translation>Solo se dan las posiciones. Para obtener también probabilidades, defina un umbral. O elija el campo de población, para comparar una media o una proporción con la del área superior o la del país.</translation>
</message>
<message>
<source>People who live in areas that pass the threshold: {estimate} ({lower} to {upper}).</source>
<translation>Personas que viven en áreas que pasan el umbral: {estimate} ({lower} a {upper}).</translation>
</message>
<message>
<source>The indicator is a share, so the threshold can't be {value:g}. Give it from 0 to 1: 30% is 0.3.</source>
<translation>El indicador es una proporción, así que el umbral no puede ser {value:g}. Indíquelo de 0 a 1: el 30% es 0.3.</translation>
</message>
<message>
<source>The indicator is never negative. Give a threshold of 0 or more.</source>
<translation>El indicador nunca es negativo. Indique un umbral de 0 o más.</translation>
</message>
<message>
<source>A threshold is set, so the parent field is not used. To compare with parents, clear the threshold.</source>
<translation>Hay un umbral definido, así que no se usa el campo de área superior. Para comparar con las áreas superiores, borre el umbral.</translation>
</message>
<message>
<source>The fit holds no population by group, so the population field is not used.</source>
<translation>El ajuste no contiene población por grupo, así que no se usa el campo de población.</translation>
</message>
<message>
<source>No population field was chosen, so areas are weighted by their survey weights.</source>
<translation>No se eligió un campo de población, así que las áreas se ponderan por sus factores de expansión.</translation>
</message>
<message>
<source>Each area is compared with its parent's value in the same draw.</source>
<translation>Cada área se compara con el valor de su área superior en la misma extracción.</translation>
</message>
<message>
<source>Each area is compared with the value of all the areas together, in the same draw.</source>
<translation>Cada área se compara con el valor de todas las áreas juntas, en la misma extracción.</translation>
</message>
<message>
<source>The values used for comparison leave out the areas whose results are empty.</source>
<translation>Los valores usados para comparar excluyen las áreas cuyos resultados están vacíos.</translation>
</message>
<message>
<source>These areas are the only area in their parent, so no chance is calculated for them: {areas}.</source>
<translation>Cada una de estas áreas es la única de su área superior, así que no se calcula su probabilidad: {areas}.</translation>
</message>
<message>
<source>alone in its parent</source>
<translation>única en su área superior</translation>
</message>
<message>
<source>{count} shares are suppressed for their CV, although their intervals are at most {points:g} points wide. The CV rule is very strict for rare outcomes. To flag shares by the width of their interval, estimate with {rules}.</source>
<translation>{count} proporciones se suprimen por su CV, aunque sus intervalos abarcan como máximo {points:g} puntos. La regla del CV es muy estricta con los eventos poco frecuentes. Para calificar las proporciones por la amplitud de su intervalo, estime con {rules}.</translation>
</message>
<message>
<source>The fit has one time only, so {parameter} can't be {value}. Leave it empty.</source>
<translation>El ajuste tiene un solo período, así que {parameter} no puede ser {value}. Déjelo vacío.</translation>
</message>
<message>
<source>The fit has no indicator “{name}”. Choose one of: {names}.</source>
<translation>El ajuste no tiene el indicador “{name}”. Elija uno de estos: {names}.</translation>
</message>
<message>
<source>The fit has no groups, so none is “{name}”. Leave it empty.</source>
<translation>El ajuste no tiene grupos, así que ninguno es “{name}”. Déjelo vacío.</translation>
</message>
<message>
<source>“{name}” does not name one group of the fit. Use these, with commas between: {groups}.</source>
<translation>“{name}” no identifica un único grupo del ajuste. Use estos, separados por comas: {groups}.</translation>
</message>
<message>
<source>{path} would unpack to {size} MB, far more than a real fit. Get the file again.</source>
<translation>{path} ocuparía {size} MB al descomprimirse, mucho más que un ajuste real. Vuelva a obtener el archivo.</translation>
</message>
<message>
<source>{path} is not a SmallArea fit, or is damaged. Choose a .saefit file that an estimator saved.</source>
<translation>{path} no es un ajuste de SmallArea o está dañado. Elija un archivo .saefit guardado por un estimador.</translation>
</message>
<message>
<source>{path} was saved by a newer SmallArea, in format {version}. Update the plugin.</source>
<translation>{path} se guardó con una versión más reciente de SmallArea, en el formato {version}. Actualice el complemento.</translation>
</message>
<message>
<source>The interval level must be between 0 and 1, such as 0.95.</source>
<translation>El nivel del intervalo debe estar entre 0 y 1, como 0.95.</translation>
</message>
<message>
<source>A bootstrap needs at least 2 replicates. Choose 0 to skip it, or 100 or more.</source>
<translation>Un bootstrap necesita al menos 2 réplicas. Elija 0 para omitirlo, o 100 o más.</translation>
</message>
<message>
<source>{replicates} replicates of {rows} results would not fit in memory. Choose at most {most}.</source>
<translation>{replicates} réplicas de {rows} resultados no cabrían en memoria. Elija {most} como máximo.</translation>
</message>
<message>
<source>With only {replicates} replicates, bootstrap errors and limits are rough. Use 200 to publish.</source>
<translation>Con solo {replicates} réplicas, los errores y límites bootstrap son aproximados. Use 200 para publicar.</translation>
</message>
<message>
<source>These areas have data in one round only, so their change comes from the model alone: {areas}.</source>
<translation>Estas áreas tienen datos de una sola ronda, así que su cambio proviene solo del modelo: {areas}.</translation>
</message>
<message>
<source>Posterior median</source>
<translation>Mediana a posteriori</translation>
</message>
<message>
<source>Width of the interval</source>
<translation>Amplitud del intervalo</translation>
</message>
<message>
<source>CV (se / estimate)</source>
<translation>CV (se / estimate)</translation>
</message>
<message>
<source>CV of a share (se / min(p, 1 - p))</source>
<translation>CV de una proporción (se / min(p, 1 - p))</translation>
</message>
<message>
<source>Clusters in the sample</source>
<translation>Conglomerados en la muestra</translation>
</message>
<message>
<source>Estimated number</source>
<translation>Número estimado</translation>
</message>
<message>
<source>Lower {level}% limit of the number</source>
<translation>Límite inferior del {level}% del número</translation>
</message>
<message>
<source>Upper {level}% limit of the number</source>
<translation>Límite superior del {level}% del número</translation>
</message>
<message>
<source>What it is a share of</source>
<translation>Base de la proporción</translation>
</message>
<message>
<source>Doubts about the input</source>
<translation>Dudas sobre los datos de entrada</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidad</translation>
</message>
<message>
<source>No data at this time</source>
<translation>Sin datos en este período</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Standard error of the total</source>
<translation>Error estándar del total</translation>
</message>
<message>
<source>Design effect</source>
<translation>Efecto de diseño</translation>
</message>
<message>
<source>Repaired estimate, for models</source>
<translation>Estimación corregida, para modelos</translation>
</message>
<message>
<source>Repaired standard error, for models</source>
<translation>Error estándar corregido, para modelos</translation>
</message>
<message>
<source>Sum of weights</source>
<translation>Suma de los factores de expansión</translation>
</message>
<message>
<source>Share of the area's population</source>
<translation>Proporción de la población del área</translation>
</message>
<message>
<source>Effective sample size</source>
<translation>Tamaño de muestra efectivo</translation>
</message>
<message>
<source>Estimate before benchmarking</source>
<translation>Estimación antes del ajuste a totales</translation>
</message>
<message>
<source>Standard error before benchmarking</source>
<translation>Error estándar antes del ajuste a totales</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Grados de libertad</translation>
</message>
<message>
<source>Rows in the sample</source>
<translation>Filas en la muestra</translation>
</message>
<message>
<source>Weight of the area's own sample</source>
<translation>Peso de la muestra propia del área</translation>
</message>
<message>
<source>Area effect</source>
<translation>Efecto de área</translation>
</message>
<message>
<source>Estimate on the model's scale</source>
<translation>Estimación en la escala del modelo</translation>
</message>
<message>
<source>Error on the model's scale</source>
<translation>Error en la escala del modelo</translation>
</message>
<message>
<source>Smoothed error of the direct estimate</source>
<translation>Error suavizado de la estimación directa</translation>
</message>
<message>
<source>Synthetic estimate</source>
<translation>Estimación sintética</translation>
</message>
<message>
<source>Error with the average bias</source>
<translation>Error con el sesgo promedio</translation>
</message>
<message>
<source>M-quantile order</source>
<translation>Orden del M-cuantil</translation>
</message>
<message>
<source>Estimate for {time}</source>
<translation>Estimación de {time}</translation>
</message>
<message>
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<source>Change per year</source>
<translation>Cambio anual</translation>
</message>
<message>
<source>Relative change per year</source>
<translation>Cambio relativo anual</translation>
</message>
<message>
<source>Chance of a fall</source>
<translation>Probabilidad de descenso</translation>
</message>
<message>
<source>Chance of a change below that of all areas</source>
<translation>Probabilidad de un cambio inferior al del conjunto</translation>
</message>
<message>
<source>Chance of meeting {target:g} in {time}</source>
<translation>Probabilidad de alcanzar {target:g} en {time}</translation>
</message>
<message>
<source>These figures contradict each other, given the population: {figures}. To agree, they must change by up to {percent}% of their value. Correct them, or leave out those that follow from the others. To use the nearest figures that agree, raise {tolerance} to {needed}.</source>
<translation>Estas cifras se contradicen, dada la población: {figures}. Para concordar, deben cambiar hasta un {percent}% de su valor. Corríjalas, o excluya las que se deducen de las demás. Para usar las cifras concordantes más cercanas, aumente {tolerance} a {needed}.</translation>
</message>
<message>
<source>To make them agree, these figures were changed by up to {percent}% of their value: {figures}.</source>
<translation>Para que concuerden, estas cifras se modificaron hasta un {percent}% de su valor: {figures}.</translation>
</message>
<message>
<source>These figures can't all be matched while every area keeps a possible value: {figures}. Check them against each other and against the population, or leave some out.</source>
<translation>No se pueden igualar todas estas cifras y mantener un valor posible en cada área: {figures}. Compárelas entre sí y con la población, o excluya algunas.</translation>
</message>
<message>
<source>No area has both an estimate and a measure of its error. Choose another fit or group.</source>
<translation>Ningún área tiene a la vez una estimación y una medida de su error. Elija otro ajuste u otro grupo.</translation>
</message>
<message>
<source>The fit has no draws, so errors are taken as normal on its scale, and as independent.</source>
<translation>El ajuste no tiene extracciones, así que los errores se toman como normales en su escala e independientes.</translation>
</message>
<message>
<source>These areas have no standard error of their own, so the repaired estimate and error were used: {areas}.</source>
<translation>Estas áreas no tienen error estándar propio, así que se usaron la estimación y el error corregidos: {areas}.</translation>
</message>
<message>
<source>{count} areas have no estimate, or no usable error, so their results are empty: {areas}.</source>
<translation>{count} áreas no tienen estimación, o no tienen un error utilizable, así que sus resultados quedan vacíos: {areas}.</translation>
</message>
<message>
<source>The result is for {time}. The fit's times are {times}; choose another with {parameter}.</source>
<translation>El resultado es de {time}. Los períodos del ajuste son {times}; elija otro con {parameter}.</translation>
</message>
<message>
<source>“{table}” holds several times, in its field “time”. They are modelled together.</source>
<translation>“{table}” contiene varios períodos, en su campo “time”. Se modelan juntos.</translation>
</message>
<message>
<source>{count} rows name no area, and are left out.</source>
<translation>{count} filas no indican un área y se excluyen.</translation>
</message>
<message>
<source>Direct estimates and their errors are read from “{estimate}” and “{se}”.</source>
<translation>Las estimaciones directas y sus errores se leen de “{estimate}” y “{se}”.</translation>
</message>
<message>
<source>sqrt(p * (1 - p) / n) for a share p of n cases</source>
<translation>sqrt(p * (1 - p) / n) para una proporción p de n casos</translation>
</message>
<message>
<source>sqrt(r / n) for a rate r over an exposure n</source>
<translation>sqrt(r / n) para una tasa r con una exposición n</translation>
</message>
<message>
<source>s / sqrt(n) for a mean of n cases of standard deviation s; for a share p, s is sqrt(p * (1 - p))</source>
<translation>s / sqrt(n) para una media de n casos con desviación estándar s; para una proporción p, s es sqrt(p * (1 - p))</translation>
</message>
<message>
<source>If the figures have no standard error, a sample size does not replace it: add a field “se”, calculated as {formula}. For a survey, n is the effective sample size.</source>
<translation>Si las cifras no tienen error estándar, un tamaño de muestra no lo sustituye: añada un campo “se”, calculado como {formula}. En una encuesta, n es el tamaño efectivo de muestra.</translation>
</message>
<message>
<source>Choose either {se} or {variance}, not both.</source>
<translation>Elija {se} o {variance}, no ambos.</translation>
</message>
<message>
<source>the standard errors are the square roots of these variances.</source>
<translation>los errores estándar son las raíces cuadradas de estas varianzas.</translation>
</message>
<message>
<source>Pooling variances needs the fields n_obs and n_clusters, which “{table}” lacks. Add them.</source>
<translation>Combinar las varianzas requiere los campos n_obs y n_clusters, que faltan en “{table}”. Agréguelos.</translation>
</message>
<message>
<source>These fields of “{table}” are left over from an earlier result, and are not read: {fields}.</source>
<translation>Estos campos de “{table}” quedaron de un resultado anterior y no se leen: {fields}.</translation>
</message>
<message>
<source>it holds a model's estimates, not direct ones. Modelling them again counts the data twice, and makes the limits too narrow. The direct ones are in “direct” and “direct_se”.</source>
<translation>contiene estimaciones de un modelo, no directas. Volver a modelarlas cuenta los datos dos veces y estrecha demasiado los límites. Las directas están en “direct” y “direct_se”.</translation>
</message>
<message>
<source>its error was read from “se”, which seems to belong to “estimate”. Choose the standard error too.</source>
<translation>su error se leyó de “se”, que parece corresponder a “estimate”. Elija también el error estándar.</translation>
</message>
<message>
<source>“{table}” has no field “indicator”, so all of its rows are read as “{name}”.</source>
<translation>“{table}” no tiene el campo “indicator”, así que todas sus filas se leen como “{name}”.</translation>
</message>
<message>
<source>it holds {count} indicators. Name one of them as the indicator: {names}.</source>
<translation>contiene {count} indicadores. Escriba uno de ellos como indicador: {names}.</translation>
</message>
<message>
<source>no row is “{name}”. Name one of these as the indicator: {names}.</source>
<translation>ninguna fila es “{name}”. Escriba uno de estos como indicador: {names}.</translation>
</message>
<message>
<source>these areas have more than one estimate in a round, at {times}: {areas}. Filter the table to one indicator and group. If several surveys report on one time, choose the field that names them as {round}.</source>
<translation>estas áreas tienen más de una estimación en una ronda, en {times}: {areas}. Filtre la tabla a un solo indicador y grupo. Si varias encuestas informan sobre un mismo período, elija como {round} el campo que las nombra.</translation>
</message>
<message>
<source>these areas have more than one estimate: {areas}. Filter the table to one year and indicator, or name the fields that split it as groups.</source>
<translation>estas áreas tienen más de una estimación: {areas}. Filtre la tabla para dejar un solo año y un solo indicador, o indique como grupos los campos que la dividen.</translation>
</message>
<message>
<source>To model several rounds together, choose the field of their times as {time}: {fields}.</source>
<translation>Para modelar varias rondas juntas, elija como {time} el campo de sus períodos: {fields}.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but it holds {values}. If these are percentages, divide them and their errors by 100. For a rate or an amount, choose another link or scale.</source>
<translation>las proporciones deben estar entre 0 y 1, pero contiene {values}. Si son porcentajes, divídalos por 100, junto con sus errores. Para una tasa o una cantidad, elija otro enlace u otra escala.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but it holds {values}. Correct them or, for a rate or an amount, choose another link or scale.</source>
<translation>las proporciones deben estar entre 0 y 1, pero contiene {values}. Corríjalos o, para una tasa o una cantidad, elija otro enlace u otra escala.</translation>
</message>
<message>
<source>{values} are too large to be standard errors of shares. If they are in percent, divide them by 100.</source>
<translation>{values} son demasiado grandes para ser errores estándar de proporciones. Si están en porcentaje, divídalos por 100.</translation>
</message>
<message>
<source>Reliable</source>
<translation>Confiable</translation>
</message>
<message>
<source>Use with caution</source>
<translation>Usar con precaución</translation>
</message>
<message>
<source>Unreliable</source>
<translation>No confiable</translation>
</message>
<message>
<source>Estimates would be suppressed (an interval wider than {width_suppress}) before they need caution (wider than {width_caution}). Swap the two values.</source>
<translation>Las estimaciones se suprimirían (intervalo más amplio que {width_suppress}) antes de requerir precaución (más amplio que {width_caution}). Intercambie los dos valores.</translation>
</message>
<message>
<source>Estimates would be suppressed (CV above {cv_suppress}, or under {cases_suppress} cases) before they need caution (CV above {cv_caution}, or under {cases_caution} cases). Swap the values for caution and suppression.</source>
<translation>Las estimaciones se suprimirían (CV mayor que {cv_suppress}, o menos de {cases_suppress} casos) antes de requerir precaución (CV mayor que {cv_caution}, o menos de {cases_caution} casos). Intercambie los valores de precaución y de supresión.</translation>
</message>
<message>
<source>{name} can't be negative.</source>
<translation>{name} no puede ser negativo.</translation>
</message>
<message>
<source>Rows with fewer than {least} respondents show no figure of their own sample ({count}): {areas}.</source>
<translation>Las filas con menos de {least} encuestados no muestran ninguna cifra de su propia muestra ({count}): {areas}.</translation>
</message>
<message>
<source>A withheld group may still be calculated from its area and the other groups.</source>
<translation>Un grupo omitido aún podría calcularse a partir de su área y de los demás grupos.</translation>
</message>
<message>
<source>Some rows hold figures from fewer than three respondents, which can reveal their answers ({count}): {areas}. Before you share the results, the fit or its report, set {name} to 3 or more.</source>
<translation>Algunas filas tienen cifras de menos de tres encuestados, que pueden revelar sus respuestas ({count}): {areas}. Antes de compartir los resultados, el ajuste o su informe, defina {name} en 3 o más.</translation>
</message>
<message>
<source>The figures of {count} rows were withheld because they have few respondents, so these rows are left out. To include them, use a fit in which nothing was withheld.</source>
<translation>Las cifras de {count} filas se omitieron por tener pocos encuestados, así que estas filas se excluyen. Para incluirlas, use un ajuste en el que no se haya omitido nada.</translation>
</message>
<message>
<source>these are not the areas of the fit, which was made on field “{field}”. Only in the fit: {fit_only}. Only in the layer: {layer_only}. Choose the layer and id field that the fit was made with.</source>
<translation>estas no son las áreas del ajuste, que se hizo con el campo “{field}”. Solo en el ajuste: {fit_only}. Solo en la capa: {layer_only}. Elija la capa y el campo de ID con los que se hizo el ajuste.</translation>
</message>
<message>
<source>Several areas of the fit match one id of “{table}”. Estimate again with that layer as the areas.</source>
<translation>Varias áreas del ajuste coinciden con un mismo ID de “{table}”. Vuelva a estimar con esa capa como áreas.</translation>
</message>
<message>
<source>{count} areas of the fit are not in “{table}”, and are left out: {areas}.</source>
<translation>{count} áreas del ajuste no están en “{table}” y se excluyen: {areas}.</translation>
</message>
<message>
<source>{count} areas of “{table}” have no estimate in the fit: {areas}.</source>
<translation>{count} áreas de “{table}” no tienen estimación en el ajuste: {areas}.</translation>
</message>
<message>
<source>“{table}” has figures for several areas. Choose the parent field in both layers.</source>
<translation>“{table}” tiene cifras de varias áreas. Elija el campo de área superior en ambas capas.</translation>
</message>
<message>
<source>The fit has one time only. Filter the figures to that time, and leave {time} empty.</source>
<translation>El ajuste tiene un solo período. Filtre las cifras a ese período y deje vacío {time}.</translation>
</message>
<message>
<source>The fit has several times, so each figure needs one. Choose that field of “{table}” as {time}.</source>
<translation>El ajuste tiene varios períodos, así que cada cifra necesita uno. Elija ese campo de “{table}” como {time}.</translation>
</message>
<message>
<source>the fit has no group {unknown}. Its groups are {known}. Use the same codes in both.</source>
<translation>el ajuste no tiene el grupo {unknown}. Sus grupos son {known}. Use los mismos códigos en ambos.</translation>
</message>
<message>
<source>{switch} to match them group by group.</source>
<translation>{switch} para igualarlas grupo por grupo.</translation>
</message>
<message>
<source>the figures are for single groups ({groups}), but a benchmark applies to all groups together. Give figures for everybody, in rows where this field is empty.</source>
<translation>las cifras son de grupos por separado ({groups}), pero un ajuste a totales se aplica a todos los grupos juntos. Indique cifras para toda la población, en filas donde este campo esté vacío.</translation>
</message>
<message>
<source>only the rows for all groups together are used as targets.</source>
<translation>solo las filas de todos los grupos juntos se usan como cifras de referencia.</translation>
</message>
<message>
<source>The fit's indicator “{own}” is benchmarked to the table's “{other}”. Check that they are the same.</source>
<translation>El indicador “{own}” del ajuste se ajusta a los totales de “{other}” de la tabla. Compruebe que sean el mismo.</translation>
</message>
<message>
<source>The line is the estimate, and the band its limits.</source>
<translation>La línea es la estimación, y la banda, sus límites.</translation>
</message>
<message>
<source>A point without limits is not exact: its error is unknown.</source>
<translation>Un punto sin límites no es exacto: se desconoce su error.</translation>
</message>
<message>
<source>Orange marks are the direct estimates, with their limits.</source>
<translation>Las marcas naranjas son las estimaciones directas, con sus límites.</translation>
</message>
<message>
<source>A dashed line leads to a time without data: that figure is a projection.</source>
<translation>La línea discontinua lleva a un período sin datos: esa cifra es una proyección.</translation>
</message>
<message>
<source>Area estimates</source>
<translation>Estimaciones de las áreas</translation>
</message>
<message>
<source>Estimates of {subject}</source>
<translation>Estimaciones de {subject}</translation>
</message>
<message>
<source>{path} can't be written: the disk is full. Free some space, or choose another disk.</source>
<translation>No se puede escribir {path}: el disco está lleno. Libere espacio o elija otro disco.</translation>
</message>
<message>
<source>{path} can't be written: the disk has no space for a file this large. Choose another disk.</source>
<translation>No se puede escribir {path}: el disco no tiene espacio para un archivo tan grande. Elija otro disco.</translation>
</message>
<message>
<source>{path} can't be written: it is locked, because a program has it open. Close it there (in QGIS, remove its layers from the project), or choose another name.</source>
<translation>No se puede escribir {path}: está bloqueado porque un programa lo tiene abierto. Ciérrelo allí (en QGIS, quite sus capas del proyecto) o elija otro nombre.</translation>
</message>
<message>
<source>{path} can't be written: the file or its folder is read-only, or you have no permission to change it. Choose another place.</source>
<translation>No se puede escribir {path}: el archivo o su carpeta es de solo lectura, o usted no tiene permiso para modificarlo. Elija otra ubicación.</translation>
</message>
<message>
<source>{path} can't be written ({reason}). Close any program that has it open, or choose another place.</source>
<translation>No se puede escribir {path} ({reason}). Cierre cualquier programa que lo tenga abierto o elija otra ubicación.</translation>
</message>
<message>
<source>{path} is a folder. Give the output a file name.</source>
<translation>{path} es una carpeta. Indique un nombre de archivo para la salida.</translation>
</message>
<message>
<source>Some earlier files could not be put back. They are in {folder}; the next run will try again.</source>
<translation>No se pudieron restaurar algunos archivos anteriores. Están en {folder}; la próxima ejecución lo intentará de nuevo.</translation>
</message>
<message>
<source>part of it is missing when it is read back</source>
<translation>falta una parte al volver a leerlo</translation>
</message>
<message>
<source>Direct estimates (area known)</source>
<translation>Estimaciones directas (área conocida)</translation>
</message>
<message>
<source>Fay-Herriot model (area known)</source>
<translation>Modelo Fay-Herriot (área conocida)</translation>
</message>
<message>
<source>Unit-level model (area known)</source>
<translation>Modelo a nivel de unidad (área conocida)</translation>
</message>
<message>
<source>Each area gets its parent's direct estimate</source>
<translation>Cada área recibe la estimación directa de su área superior</translation>
</message>
<message>
<source>Disaggregated Fay-Herriot</source>
<translation>Fay-Herriot desagregado</translation>
</message>
<message>
<source>Disaggregated unit-level</source>
<translation>Nivel de unidad desagregado</translation>
</message>
<message>
<source>Disaggregated unit-level, mixture</source>
<translation>Nivel de unidad desagregado, mezcla</translation>
</message>
<message>
<source>Disaggregated Fay-Herriot, by groups</source>
<translation>Fay-Herriot desagregado, por grupos</translation>
</message>
<message>
<source>Disaggregated unit-level, by groups</source>
<translation>Nivel de unidad desagregado, por grupos</translation>
</message>
<message>
<source>simulated survey</source>
<translation>encuesta simulada</translation>
</message>
<message>
<source>“{folder}” already holds different files of these names: {files}. Choose another folder, or allow the tool to replace files.</source>
<translation>“{folder}” ya contiene otros archivos con estos nombres: {files}. Elija otra carpeta o permita que la herramienta reemplace archivos.</translation>
</message>
<message>
<source>These files were replaced: {files}.</source>
<translation>Se reemplazaron estos archivos: {files}.</translation>
</message>
<message>
<source>A survey has {clusters} clusters of up to {take} respondents, in {strata} strata.</source>
<translation>Una encuesta tiene {clusters} conglomerados de hasta {take} encuestados, en {strata} estratos.</translation>
</message>
<message>
<source>Each stratum needs two clusters, so the {asked} that you asked for were too few.</source>
<translation>Cada estrato necesita dos conglomerados, así que los {asked} solicitados eran muy pocos.</translation>
</message>
<message>
<source>The population is too small for {count} of the clusters. Check that it counts people, not thousands, or ask for fewer clusters.</source>
<translation>La población es demasiado pequeña para {count} de los conglomerados. Compruebe que esté en personas, no en miles, o pida menos conglomerados.</translation>
</message>
<message>
<source>No model could be fitted to any survey. {reason}</source>
<translation>No se pudo ajustar ningún modelo a ninguna encuesta. {reason}</translation>
</message>
<message>
<source>{model}: {count} of {tried} surveys could not be fitted, and are not scored. The first reason: {reason}</source>
<translation>{model}: {count} de {tried} encuestas no se pudieron ajustar y no se evalúan. El primer motivo: {reason}</translation>
</message>
<message>
<source>{model}: {count} of {tried} fits did not converge. They are scored like the rest.</source>
<translation>{model}: {count} de {tried} ajustes no convergieron. Se evalúan como los demás.</translation>
</message>
<message>
<source>This fit does not show how much clusters vary inside areas. Plan from a direct, Fay-Herriot or unit-level fit whose areas have the fields n_obs, n_clusters and direct_se, and several clusters.</source>
<translation>Este ajuste no muestra cuánto varían los conglomerados dentro de las áreas. Planifique a partir de un ajuste directo, Fay-Herriot o a nivel de unidad cuyas áreas tengan los campos n_obs, n_clusters y direct_se, y varios conglomerados.</translation>
</message>
<message>
<source>The name of {plot} must end in .png, .svg or .pdf.</source>
<translation>El nombre de {plot} debe terminar en .png, .svg o .pdf.</translation>
</message>
<message>
<source>With the model</source>
<translation>Con el modelo</translation>
</message>
<message>
<source>Direct</source>
<translation>Directa</translation>
</message>
<message>
<source>best allocation</source>
<translation>asignación óptima</translation>
</message>
<message>
<source>equal</source>
<translation>uniforme</translation>
</message>
<message>
<source>by population</source>
<translation>según la población</translation>
</message>
<message>
<source>Size of this survey</source>
<translation>Tamaño de esta encuesta</translation>
</message>
<message>
<source>The plan</source>
<translation>El plan</translation>
</message>
<message>
<source>Clusters in the next survey</source>
<translation>Conglomerados de la próxima encuesta</translation>
</message>
<message>
<source>Publishable areas expected, of {count}</source>
<translation>Áreas publicables esperadas, de {count}</translation>
</message>
<message>
<source>not publishable with {count} clusters</source>
<translation>no publicable con {count} conglomerados</translation>
</message>
<message>
<source>no sample in this survey</source>
<translation>sin muestra en esta encuesta</translation>
</message>
<message>
<source>This fit was derived from another. Plan from the fit that an estimator saved for these areas.</source>
<translation>Este ajuste se derivó de otro. Planifique a partir del ajuste que un estimador guardó para estas áreas.</translation>
</message>
<message>
<source>{fewest} is above {most}. Lower the first, or raise the second.</source>
<translation>{fewest} es mayor que {most}. Reduzca el primero o aumente el segundo.</translation>
</message>
<message>
<source>With {count} areas, {total} must be from {least} to {most}. Change it, or {fewest} or {largest}.</source>
<translation>Con {count} áreas, {total} debe estar entre {least} y {most}. Cámbielo, o cambie {fewest} o {largest}.</translation>
</message>
<message>
<source>The fit holds direct estimates, so the plan is for direct estimates. To plan for a model, choose the fit of a model.</source>
<translation>El ajuste contiene estimaciones directas, así que el plan es para estimaciones directas. Para planificar para un modelo, elija el ajuste de un modelo.</translation>
</message>
<message>
<source>The plan is based on input that may have been misread: {reasons}. Correct that first.</source>
<translation>El plan se basa en datos de entrada que pueden haberse leído mal: {reasons}. Corrija eso primero.</translation>
</message>
<message>
<source>This fit's errors can't be trusted, so neither can the plan's figures for the model.</source>
<translation>Los errores de este ajuste no son confiables, así que tampoco lo son las cifras del plan para el modelo.</translation>
</message>
<message>
<source>This survey has {count} clusters. The plan keeps their size: {size:.1f} cases on average.</source>
<translation>Esta encuesta tiene {count} conglomerados. El plan mantiene su tamaño: {size:.1f} casos en promedio.</translation>
</message>
<message>
<source>The typical area's design effect is {effect:.2f}.</source>
<translation>El efecto de diseño del área típica es {effect:.2f}.</translation>
</message>
<message>
<source>With {total} clusters and the model, expect about {count:.0f} of {areas} areas to be publishable.</source>
<translation>Con {total} conglomerados y el modelo, se espera que unas {count:.0f} de {areas} áreas sean publicables.</translation>
</message>
<message>
<source>With {total} clusters, expect about {count:.0f} of {areas} direct estimates to be publishable.</source>
<translation>Con {total} conglomerados, se espera que unas {count:.0f} de {areas} estimaciones directas sean publicables.</translation>
</message>
<message>
<source>That number is rough. For a rare or skewed outcome it can be far too high. If most areas can be publishable, equal numbers of clusters may do better than this plan.</source>
<translation>Ese número es aproximado. Para una variable rara o asimétrica puede ser demasiado alto. Si la mayoría de las áreas pueden ser publicables, un número igual de conglomerados puede funcionar mejor que este plan.</translation>
</message>
<message>
<source>An area that gets just what it needs has about a 50% chance of being publishable, since errors vary from survey to survey. To be safer, choose a larger {total} from the curve.</source>
<translation>Un área que recibe justo lo que necesita tiene cerca de un 50% de probabilidad de ser publicable, pues los errores varían de una encuesta a otra. Para mayor seguridad, elija en la curva un valor mayor de {total}.</translation>
</message>
<message>
<source>These areas would not be publishable even with the most clusters allowed: {areas}. Join them to others or, for a rare outcome, estimate again with flags by the interval's width.</source>
<translation>Estas áreas no serían publicables ni con el máximo de conglomerados permitido: {areas}. Únalas a otras o, si el evento es poco frecuente, vuelva a estimar calificando por la amplitud del intervalo.</translation>
</message>
<message>
<source>The national mean can't be {mean:g}. A share must be between 0 and 1, and a rate above 0.</source>
<translation>La media nacional no puede ser {mean:g}. Una proporción debe estar entre 0 y 1, y una tasa debe ser mayor que 0.</translation>
</message>
<message>
<source>the simulation creates a field of this name. Rename it, or choose it as the urban share too.</source>
<translation>la simulación crea un campo con este nombre. Cámbiele el nombre, o elíjalo también como proporción urbana.</translation>
</message>
<message>
<source>areas</source>
<translation>áreas</translation>
</message>
<message>
<source>“{table}” has only {count} areas, too few to simulate. Choose a layer of smaller areas.</source>
<translation>“{table}” solo tiene {count} áreas, muy pocas para simular. Elija una capa de áreas más pequeñas.</translation>
</message>
<message>
<source>The simulated survey has fields of these names already: {names}. Rename them to group by them.</source>
<translation>La encuesta simulada ya tiene campos con estos nombres: {names}. Cámbieles el nombre para agrupar por ellos.</translation>
</message>
<message>
<source>Nobody lives in these areas, so they have no true value and no score: {areas}.</source>
<translation>En estas áreas no vive nadie, así que no tienen valor verdadero ni puntaje: {areas}.</translation>
</message>
<message>
<source>There is nobody to survey in “{table}”. Choose a population field that counts whole people.</source>
<translation>No hay a quién encuestar en “{table}”. Elija un campo de población expresado en número de personas.</translation>
</message>
<message>
<source>No covariates were chosen, so two were simulated: {names}.</source>
<translation>No se eligieron covariables, así que se simularon dos: {names}.</translation>
</message>
<message>
<source>No urban share was chosen, so one was simulated: {name}.</source>
<translation>No se eligió una proporción urbana, así que se simuló una: {name}.</translation>
</message>
<message>
<source>{folder} holds replicates of a study with other areas, settings or seed, or from another version of SmallArea. Restore those to resume it, or choose an empty folder.</source>
<translation>{folder} contiene réplicas de un estudio con otras áreas, otra configuración u otra semilla, o de otra versión de SmallArea. Restablézcalas para reanudarlo o elija una carpeta vacía.</translation>
</message>
<message>
<source>These files are damaged, and were not used: {files}.</source>
<translation>Estos archivos están dañados y no se usaron: {files}.</translation>
</message>
<message>
<source>There are no polygons and no table of neighbours, so nothing in this simulation is spatial.</source>
<translation>No hay polígonos ni tabla de áreas vecinas, así que nada es espacial en esta simulación.</translation>
</message>
<message>
<source>These estimators need groups: {names}. Choose a population by group and its fields, or choose other estimators.</source>
<translation>Estos estimadores necesitan grupos: {names}. Elija una población por grupo y sus campos, o elija otros estimadores.</translation>
</message>
<message>
<source>{count} finished replicates were read from {folder}.</source>
<translation>Se leyeron {count} réplicas terminadas de {folder}.</translation>
</message>
<message>
<source>These fields explain only {share:.0%} of how the weight differs from “{base}”: {fields}. List the fields that it was calibrated on, and choose {household} if households shared a factor.</source>
<translation>Estos campos explican solo el {share:.0%} de la diferencia entre el factor de expansión y “{base}”: {fields}. Indique los campos con los que se calibró, y elija {household} si cada hogar tuvo un solo multiplicador.</translation>
</message>
<message>
<source>The errors allow for calibration on the categories of: {categories}; and the sums of: {amounts}.</source>
<translation>Los errores toman en cuenta la calibración por las categorías de: {categories}; y las sumas de: {amounts}.</translation>
</message>
<message>
<source>it is 0 or empty in rows that have a weight: {rows}. Choose the weight before calibration.</source>
<translation>es 0 o está vacío en filas que tienen factor de expansión: {rows}. Elija el factor anterior a la calibración.</translation>
</message>
<message>
<source>it equals the survey weight. As {weight}, choose the calibrated one, such as weight_cal.</source>
<translation>es igual al factor de expansión. Como {weight}, elija el calibrado, por ejemplo weight_cal.</translation>
</message>
<message>
<source>calibration needs a value in every row, but these are empty: {rows}. Fill them in.</source>
<translation>la calibración requiere un valor en cada fila, pero estas están vacías: {rows}. Complételas.</translation>
</message>
<message>
<source>These fields have {count} categories, and calibration takes {most} at most: {fields}. Merge some.</source>
<translation>Estos campos tienen {count} categorías, y la calibración admite {most} como máximo: {fields}. Fusione algunas.</translation>
</message>
<message>
<source>For bounds on the factors, choose logit or truncated as {method}. Or leave them empty.</source>
<translation>Para acotar los multiplicadores, elija logit o truncado como {method}. O deje vacías las cotas.</translation>
</message>
<message>
<source>This method needs {lower} below 1 and {upper} above 1, such as 0.5 and 2.</source>
<translation>Este método requiere {lower} menor que 1 y {upper} mayor que 1, como 0.5 y 2.</translation>
</message>
<message>
<source>The weights average {mean:.6g}, and trimming keeps that. Set {lower} below it and {upper} above it.</source>
<translation>Los factores de expansión promedian {mean:.6g}, y el recorte mantiene ese valor. Ponga {lower} por debajo y {upper} por encima.</translation>
</message>
<message>
<source>these values are in more than one category: {values}. Put each value in only one category.</source>
<translation>estos valores están en más de una categoría: {values}. Ponga cada valor en una sola categoría.</translation>
</message>
<message>
<source>these values are in no category: {values}. Add them to {categories}, or list them in {missing}.</source>
<translation>estos valores no están en ninguna categoría: {values}. Agréguelos a {categories}, o indíquelos en {missing}.</translation>
</message>
<message>
<source>no row is in these categories: {names}. Its values are {values}. Correct or remove them.</source>
<translation>ninguna fila está en estas categorías: {names}. Sus valores son {values}. Corríjalas o quítelas.</translation>
</message>
<message>
<source>rows by category: {counts}.</source>
<translation>filas por categoría: {counts}.</translation>
</message>
<message>
<source>no row is “{name}”. List the categories by these names: {names}.</source>
<translation>ninguna fila es “{name}”. Indique las categorías con estos nombres: {names}.</translation>
</message>
<message>
<source>“{text}” is not a share. Write name=a/(a+b), where the denominator holds the numerator and more; or name=a+b for some of the categories.</source>
<translation>“{text}” no es una proporción. Escriba name=a/(a+b), donde el denominador contiene el numerador y algo más; o name=a+b para algunas de las categorías.</translation>
</message>
<message>
<source>{option} needs from 2 to {most} categories, but has {count}: {names}. List them with semicolons between, as in employed=1;unemployed=2;inactive=3,4.</source>
<translation>{option} requiere de 2 a {most} categorías, pero tiene {count}: {names}. Sepárelas con punto y coma, como en employed=1;unemployed=2;inactive=3,4.</translation>
</message>
<message>
<source>“{text}” can't be read. Write name=a/(a+b) or name=a+b, with these categories: {names}.</source>
<translation>No se puede leer “{text}”. Escriba name=a/(a+b) o name=a+b, con estas categorías: {names}.</translation>
</message>
<message>
<source>these values are listed both as yes and as missing: {values}. Choose one.</source>
<translation>estos valores se indican a la vez como sí y como faltantes: {values}. Elija una de las dos cosas.</translation>
</message>
<message>
<source>{count} rows were read as empty, as asked: {values}.</source>
<translation>{count} filas se leyeron como vacías, según lo pedido: {values}.</translation>
</message>
<message>
<source>no row holds a value that is listed as missing: {values}.</source>
<translation>ninguna fila contiene un valor indicado como faltante: {values}.</translation>
</message>
<message>
<source>{count} rows were read as empty, because of their labels: {values}.</source>
<translation>{count} filas se leyeron como vacías, por sus etiquetas: {values}.</translation>
</message>
<message>
<source>read as yes: {yes}. Read as no: {no}.</source>
<translation>leído como sí: {yes}. Leído como no: {no}.</translation>
</message>
<message>
<source>no row holds {absent}, which is listed in {yes}. Its values are: {values}.</source>
<translation>ninguna fila contiene {absent}, que figura en {yes}. Sus valores son: {values}.</translation>
</message>
<message>
<source>besides yes and no it holds {values}.</source>
<translation>además de sí y no, contiene {values}.</translation>
</message>
<message>
<source>Sampling errors come from the survey's replicate weights. Method: {type}.</source>
<translation>Los errores de muestreo provienen de los factores replicados de la encuesta. Método: {type}.</translation>
</message>
<message>
<source>Sampling errors allow for the calibration of the weights on {fields} ({work}).</source>
<translation>Los errores de muestreo toman en cuenta la calibración de los factores de expansión por {fields} ({work}).</translation>
</message>
<message>
<source>No survey weight was chosen. If the survey has weights, the estimates are biased without them.</source>
<translation>No se eligió un factor de expansión. Si la encuesta los tiene, sin ellos las estimaciones quedan sesgadas.</translation>
</message>
<message>
<source>No cluster field was chosen. If the survey sampled clusters, errors are too small without it.</source>
<translation>No se eligió un campo de conglomerado. Si la encuesta seleccionó conglomerados, sin él los errores son demasiado pequeños.</translation>
</message>
<message>
<source>A second stage of sampling needs a first. Choose the cluster field too.</source>
<translation>Una segunda etapa de muestreo requiere una primera. Elija también el campo de conglomerado.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty. They can't be placed in the survey design, and were left out.</source>
<translation>{count} de {rows} filas están vacías. No se pueden ubicar en el diseño muestral, y se excluyeron.</translation>
</message>
<message>
<source>every weight is 0. Choose the field that holds the survey weights.</source>
<translation>todos los factores son 0. Elija el campo que contiene los factores de expansión.</translation>
</message>
<message>
<source>{count} rows have a weight of 0. They stay in the design, but count towards no estimate.</source>
<translation>{count} filas tienen un factor de expansión de 0. Permanecen en el diseño muestral, pero no cuentan en ninguna estimación.</translation>
</message>
<message>
<source>the weights average {mean:.2f}. If they are relative, as in DHS and MICS, so are the totals.</source>
<translation>los factores de expansión promedian {mean:.2f}. Si son relativos, como en DHS y MICS, los totales también lo son.</translation>
</message>
<message>
<source>No weight was chosen, so each row's weight is the inverse of its sampling fraction.</source>
<translation>No se eligió un factor de expansión, así que el de cada fila es el inverso de su fracción de muestreo.</translation>
</message>
<message>
<source>No weight was chosen, so every row has a weight of 1 and totals are those of the sample.</source>
<translation>No se eligió un factor de expansión, así que todas las filas tienen un factor de 1 y los totales son los de la muestra.</translation>
</message>
<message>
<source>These fields were not used, since replicate weights must allow for them already: {fields}.</source>
<translation>Estos campos no se usaron, pues los factores replicados ya deben tomarlos en cuenta: {fields}.</translation>
</message>
<message>
<source>Rows whose replicate weights are reduced together count as one cluster. That gives {count} clusters.</source>
<translation>Las filas cuyos factores replicados se reducen juntos cuentan como un conglomerado. Eso da {count} conglomerados.</translation>
</message>
<message>
<source>the whole sample</source>
<translation>toda la muestra</translation>
</message>
<message>
<source>The second stage was not used. Without a finite population for the first stage, the spread between clusters already covers it.</source>
<translation>No se usó la segunda etapa. Sin una población finita en la primera, la dispersión entre conglomerados ya la abarca.</translation>
</message>
<message>
<source>{count} clusters hold one second-stage unit, so the spread inside them can't be measured: {names}.</source>
<translation>{count} conglomerados tienen una sola unidad de segunda etapa, así que no se puede medir su dispersión interna: {names}.</translation>
</message>
<message>
<source>Choose another rule for strata with one cluster.</source>
<translation>Elija otra regla para los estratos con un solo conglomerado.</translation>
</message>
<message>
<source>It is taken as 0.</source>
<translation>Se toma como 0.</translation>
</message>
<message>
<source>its {labels} values are repeated in different strata or clusters, and were read as {units} separate units.</source>
<translation>sus {labels} valores se repiten en distintos estratos o conglomerados, y se leyeron como {units} unidades distintas.</translation>
</message>
<message>
<source>it is empty in rows of: {names}. Give every row the population size or the sampling fraction.</source>
<translation>está vacío en filas de: {names}. Indique en cada fila el tamaño de la población o la fracción de muestreo.</translation>
</message>
<message>
<source>it must be the same throughout a stratum (at the second stage, a cluster), but varies in: {names} (such as {values}). Check the strata and this field.</source>
<translation>debe ser igual en todo el estrato (en la segunda etapa, en todo el conglomerado), pero varía en: {names} (por ejemplo, {values}). Revise los estratos y este campo.</translation>
</message>
<message>
<source>the population is smaller than the sample in: {names} (such as {population} for {sample} sampled). Give the number of units that could have been drawn, or else fractions from 0 to 1 throughout.</source>
<translation>la población es menor que la muestra en: {names} (por ejemplo, {population} para una muestra de {sample}). Indique el número de unidades que se podían seleccionar, o bien fracciones de 0 a 1 en todas las filas.</translation>
</message>
<message>
<source>{count} of {strata} strata hold only one cluster: {names}.</source>
<translation>{count} de {strata} estratos tienen un solo conglomerado: {names}.</translation>
</message>
<message>
<source>Each is compared with the mean cluster, which tends to overstate the variance.</source>
<translation>Cada uno se compara con el conglomerado medio, lo que tiende a sobrestimar la varianza.</translation>
</message>
<message>
<source>They add nothing to the variance, which is right only if they were chosen with certainty.</source>
<translation>No aportan nada a la varianza, lo que solo es correcto si son de inclusión forzosa.</translation>
</message>
<message>
<source>In each area, they add as much variance as its other strata do on average.</source>
<translation>En cada área, aportan tanta varianza como el promedio de sus demás estratos.</translation>
</message>
<message>
<source>Merge each with a similar stratum, or choose another rule for strata with one cluster.</source>
<translation>Junte cada uno con un estrato similar o elija otra regla para los estratos con un solo conglomerado.</translation>
</message>
<message>
<source>“{table}” seems to hold {count} replicate weights, “{first}” to “{last}”. They were not used.</source>
<translation>“{table}” parece contener {count} factores de expansión replicados, de “{first}” a “{last}”. No se usaron.</translation>
</message>
<message>
<source>The errors come from the clusters and strata.</source>
<translation>Los errores se calculan a partir de los conglomerados y los estratos.</translation>
</message>
<message>
<source>The estimates do not need them, but the errors do, and may be far too small. Set {prefix} to “{value}”, and choose {type}.</source>
<translation>Las estimaciones no los necesitan, pero los errores sí, y pueden quedar muy subestimados. Ponga “{value}” en {prefix}, y elija {type}.</translation>
</message>
<message>
<source>its {clusters} clusters are in up to {most} areas each. If their numbers start again in each area, there are {pieces} clusters, and the errors are wrong: give each cluster an id of its own, or add the field of areas to {strata}. If the clusters do span areas, set {confirmed}.</source>
<translation>sus {clusters} conglomerados están en hasta {most} áreas cada uno. Si su numeración vuelve a empezar en cada área, hay {pieces} conglomerados y los errores son incorrectos: dé a cada conglomerado un ID propio, o agregue el campo de áreas a {strata}. Si los conglomerados sí abarcan varias áreas, active {confirmed}.</translation>
</message>
<message>
<source>“{name}” is in strata that share almost no other area: {strata}. If two areas have this name, they were pooled: choose a field of codes, or add the province to the name. If it is one area, set {confirmed}.</source>
<translation>“{name}” está en estratos que casi no comparten ninguna otra área: {strata}. Si dos áreas tienen este nombre, se combinaron: elija un campo de códigos o añada la provincia al nombre. Si es una sola área, active {confirmed}.</translation>
</message>
<message>
<source>{count} of {total} cases have a code in place of an answer, and are left out.</source>
<translation>{count} de {total} casos tienen un código en lugar de una respuesta, y se excluyen.</translation>
</message>
<message>
<source>{count} cases have no value, and are left out.</source>
<translation>{count} casos no tienen valor y se excluyen.</translation>
</message>
<message>
<source>{count} of {total} cases have no answer. They are taken as never asked, and left out.</source>
<translation>{count} de {total} casos no tienen respuesta. Se supone que no se les preguntó y se excluyen.</translation>
</message>
<message>
<source>{count} of {total} cases have no answer, and count as “no”.</source>
<translation>{count} de {total} casos no tienen respuesta y cuentan como “no”.</translation>
</message>
<message>
<source>Only ever-married women were interviewed, so this indicator describes only them.</source>
<translation>Solo se entrevistó a mujeres alguna vez casadas, así que este indicador solo las describe a ellas.</translation>
</message>
<message>
<source>checked against a published figure</source>
<translation>verificada con una cifra publicada</translation>
</message>
<message>
<source>run on DHS's model files, but not checked against a published figure</source>
<translation>ejecutada con los archivos modelo de DHS, pero no verificada con una cifra publicada</translation>
</message>
<message>
<source>never run on real data, because DHS's model files lack its variables</source>
<translation>nunca ejecutada con datos reales, porque los archivos modelo de DHS no tienen sus variables</translation>
</message>
<message>
<source>unchecked, since it has never been run on a real MICS file</source>
<translation>sin verificar, pues nunca se ha ejecutado con un archivo MICS real</translation>
</message>
<message>
<source>your own rule</source>
<translation>regla del usuario</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or give one of these ids: {ids}.</source>
<translation>Ningún indicador coincide con “{text}”. Pruebe con menos palabras, o indique uno de estos ID: {ids}.</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or browse them with “List DHS indicators”.</source>
<translation>Ningún indicador coincide con “{text}”. Pruebe con menos palabras (en inglés) o consúltelos con “Listar indicadores DHS”.</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or browse them with dhs_list().</source>
<translation>Ningún indicador coincide con “{text}”. Pruebe con menos palabras (en inglés) o consúltelos con dhs_list().</translation>
</message>
<message>
<source>{count} indicators match “{text}”. Give the id of one: {ids}.</source>
<translation>{count} indicadores coinciden con “{text}”. Indique el ID de uno: {ids}.</translation>
</message>
<message>
<source>A rule names a list of variables. Put it inside any(), all(), count() or first().</source>
<translation>Una regla nombra una lista de variables. Póngala dentro de any(), all(), count() o first().</translation>
</message>
<message>
<source>A rule pairs two lists of variables that differ in length. Make them match.</source>
<translation>Una regla empareja dos listas de variables de distinta longitud. Haga que coincidan.</translation>
</message>
<message>
<source>Name an indicator, such as CN_NUTS_C_HA2 or “stunted”, or write a rule.</source>
<translation>Escriba un indicador, como CN_NUTS_C_HA2 o “stunted”, o una regla.</translation>
</message>
<message>
<source>The rule “{rule}” has no period to set. Leave the period empty, or use “period” in a rule.</source>
<translation>La regla “{rule}” no tiene un período que definir. Deje vacío el período o use “period” en una regla.</translation>
</message>
<message>
<source>No variable of the rules holds a value that is listed in {missing}: {values}.</source>
<translation>Ninguna variable de las reglas contiene un valor que figure en {missing}: {values}.</translation>
</message>
<message>
<source>No row of “{file}” meets the rule “{rule}”. This survey may not have asked it.</source>
<translation>Ninguna fila de “{file}” cumple la regla “{rule}”. Puede que esta encuesta no lo haya preguntado.</translation>
</message>
<message>
<source>National estimate: {estimate:.4g}. Unweighted cases, or exposure: {cases:.0f}.</source>
<translation>Estimación nacional: {estimate:.4g}. Casos, o exposición, sin ponderar: {cases:.0f}.</translation>
</message>
<message>
<source>Cases: {denominator}. Value: {rule}.</source>
<translation>Casos: {denominator}. Valor: {rule}.</translation>
</message>
<message>
<source>The period is the {months} months before the interview.</source>
<translation>El período son los {months} meses anteriores a la entrevista.</translation>
</message>
<message>
<source>Status of this definition: {status}.</source>
<translation>Estado de esta definición: {status}.</translation>
</message>
<message>
<source>Compare the national figure with the survey's report.</source>
<translation>Compare la cifra nacional con el informe de la encuesta.</translation>
</message>
<message>
<source>“{file}” was not used: the rows come only from {used}. Files are joined only for HIV, and then one of each kind that is needed. Leave it out, or read it on its own.</source>
<translation>No se usó “{file}”: las filas provienen solo de {used}. Los archivos se unen solo para el VIH, y entonces uno de cada tipo necesario. Quítelo, o léalo por separado.</translation>
</message>
<message>
<source>“{file}” was not used: the rows come only from {used}. Files are joined only for fertility.</source>
<translation>“{file}” no se usó: las filas provienen solo de {used}. Los archivos solo se unen para la fecundidad.</translation>
</message>
<message>
<source>{id} is made from {variables}, and needs {wanted}. What was given is {given}.</source>
<translation>{id} se calcula con {variables} y necesita {wanted}. Lo que se indicó es {given}.</translation>
</message>
<message>
<source>A rate needs the period that it covers. Give it in months.</source>
<translation>Una tasa necesita el período que abarca. Indíquelo en meses.</translation>
</message>
<message>
<source>{count} clusters have no case. Each keeps one row without a value, so that errors are correct.</source>
<translation>{count} conglomerados no tienen ningún caso. Cada uno conserva una fila sin valor, para que los errores sean correctos.</translation>
</message>
<message>
<source>{name} needs a rate of mortality or fertility by age band, such as CM_ECMR_C_U5M or FE_FRTR_W_TFR. Choose one, or leave it empty.</source>
<translation>{name} requiere una tasa de mortalidad o fecundidad por tramo de edad, como CM_ECMR_C_U5M o FE_FRTR_W_TFR. Elija una, o déjelo vacío.</translation>
</message>
<message>
<source>No period of {years} years has its midpoint in the {months} months before the interviews. Raise {name}.</source>
<translation>Ningún período de {years} años tiene su punto medio en los {months} meses anteriores a las entrevistas. Aumente {name}.</translation>
</message>
<message>
<source>The periods are {periods}: those whose midpoint is in the {months} months before the interviews, which were in {year} by the file's calendar. “time” is each period's midpoint.</source>
<translation>Los períodos son {periods}: aquellos cuyo punto medio está en los {months} meses anteriores a las entrevistas, que fueron en {year} según el calendario del archivo. “time” es el punto medio de cada período.</translation>
</message>
<message>
<source>{period} ends {months:.0f} months after the interviews, so its rate is that of its earlier part.</source>
<translation>{period} termina {months:.0f} meses después de las entrevistas, así que su tasa es la de su primera parte.</translation>
</message>
<message>
<source>Each band's rate is deaths divided by months at risk, so rates differ a little from those of DHS reports. Earlier periods lack the children of older mothers, and of mothers who have died.</source>
<translation>La tasa de cada tramo son las defunciones divididas por los meses de exposición al riesgo, así que las tasas difieren un poco de las de los informes DHS. En los períodos más antiguos faltan los hijos de las madres de más edad y de las madres fallecidas.</translation>
</message>
<message>
<source>Only women under 50 were interviewed, so the oldest age known in the middle of a period is: {periods}. A band that passes that age is overstated, and one above it has no rate. To compare periods fairly, stop at a younger age, with a rule such as “fertility 15 20 25 30 35 40”.</source>
<translation>Solo se entrevistó a mujeres menores de 50 años, así que la mayor edad conocida a mitad de cada período es: {periods}. Un tramo que rebasa esa edad queda sobrestimado, y uno por encima de ella no tiene tasa. Para comparar bien los períodos, deténgase en una edad menor, con una regla como “fertility 15 20 25 30 35 40”.</translation>
</message>
<message>
<source>“{file}” mixes DHS-8 with earlier surveys ({codes}), whose questions differ. Run each alone.</source>
<translation>“{file}” mezcla DHS-8 con encuestas anteriores ({codes}), cuyas preguntas son distintas. Procese cada una por separado.</translation>
</message>
<message>
<source>The survey is of phase DHS-{phase} ({variable} is {codes}).</source>
<translation>La encuesta es de la fase DHS-{phase} ({variable} es {codes}).</translation>
</message>
<message>
<source>The definitions go up to DHS-8. Check the rule against this survey's questionnaire.</source>
<translation>Las definiciones llegan hasta DHS-8. Compare la regla con el cuestionario de esta encuesta.</translation>
</message>
<message>
<source>The survey is assumed to be of phase DHS-8, because it has {names}.</source>
<translation>Se supone que la encuesta es de la fase DHS-8, porque tiene {names}.</translation>
</message>
<message>
<source>The file does not say its phase (v000), so the rule for surveys before DHS-8 is used.</source>
<translation>El archivo no indica su fase (v000), así que se usa la regla de las encuestas anteriores a DHS-8.</translation>
</message>
<message>
<source>DHS-8 asks about births of the last {asked} months only, and its reports use {reported} months.</source>
<translation>DHS-8 pregunta solo por los nacimientos de los últimos {asked} meses, y sus informes usan {reported} meses.</translation>
</message>
<message>
<source>So {id} covers {reported} months here, not {months}. Use the same period to compare surveys.</source>
<translation>Por eso {id} abarca aquí {reported} meses, no {months}. Use el mismo período para comparar encuestas.</translation>
</message>
<message>
<source>Set {period} to {months} or less.</source>
<translation>Defina {period} en {months} o menos.</translation>
</message>
<message>
<source>Maternity answers are those of each woman's latest live birth (m80 = 1), not of a stillbirth.</source>
<translation>Las respuestas de maternidad son las del último nacido vivo de cada mujer (m80 = 1), no las de un mortinato.</translation>
</message>
<message>
<source>“{file}” has answers to {variables} only for births of the last {months} months. {count} cases are older.</source>
<translation>“{file}” tiene respuestas a {variables} solo para los nacimientos de los últimos {months} meses. {count} casos son anteriores.</translation>
</message>
<message>
<source>Leave them out in {denominator}.</source>
<translation>Exclúyalos en {denominator}.</translation>
</message>
<message>
<source>Some children count as half a case. For the unit-level model, set {whole}.</source>
<translation>Algunos niños cuentan como medio caso. Para el modelo a nivel de unidad, active {whole}.</translation>
</message>
<message>
<source>After “{kind}”, list the ages that separate the bands, in increasing order, such as 15 20 25.</source>
<translation>Después de “{kind}”, indique las edades que separan los tramos, en orden creciente, como 15 20 25.</translation>
</message>
<message>
<source>“{file}” holds only five years of births. This rate needs the births file (BR).</source>
<translation>“{file}” solo contiene cinco años de nacimientos. Esta tasa necesita el archivo de nacimientos (BR).</translation>
</message>
<message>
<source>Only ever-married women were interviewed, so exposure is scaled to all women by awfactt.</source>
<translation>Solo se entrevistó a mujeres alguna vez casadas, así que la exposición se expande a todas las mujeres con awfactt.</translation>
</message>
<message>
<source>the women's file (IR)</source>
<translation>el archivo de mujeres (IR)</translation>
</message>
<message>
<source>the men's file (MR)</source>
<translation>el archivo de hombres (MR)</translation>
</message>
<message>
<source>the children's file (KR)</source>
<translation>el archivo de niños (KR)</translation>
</message>
<message>
<source>the births file (BR)</source>
<translation>el archivo de nacimientos (BR)</translation>
</message>
<message>
<source>the pregnancies file (NR)</source>
<translation>el archivo de embarazos (NR)</translation>
</message>
<message>
<source>the household file (HR)</source>
<translation>el archivo de hogares (HR)</translation>
</message>
<message>
<source>the household members' file (PR)</source>
<translation>el archivo de miembros del hogar (PR)</translation>
</message>
<message>
<source>the HIV test file (AR)</source>
<translation>el archivo de pruebas de VIH (AR)</translation>
</message>
<message>
<source>not a DHS recode file</source>
<translation>un archivo que no es un recodificado de DHS</translation>
</message>
<message>
<source>“{file}” lacks {variables}, or has only blanks there, so this survey may not have asked it. Choose another indicator, or edit the rule.</source>
<translation>“{file}” no tiene {variables}, o solo tiene vacíos allí, así que puede que esta encuesta no lo haya preguntado. Elija otro indicador o edite la regla.</translation>
</message>
<message>
<source>“{file}” lacks {variables}, or has only blanks there. Check the variables of the design.</source>
<translation>“{file}” no tiene {variables}, o solo tiene vacíos allí. Revise las variables del diseño muestral.</translation>
</message>
<message>
<source>“{file}” is not a DHS recode file. Name the variable of its clusters.</source>
<translation>“{file}” no es un archivo recodificado de DHS. Indique la variable de sus conglomerados.</translation>
</message>
<message>
<source>Some sampling units ({unit}) hold several clusters. Estimate with “psu”, and place with “cluster”.</source>
<translation>Algunas unidades de muestreo ({unit}) contienen varios conglomerados. Estime con “psu” y ubique con “cluster”.</translation>
</message>
<message>
<source>Design: cluster {cluster}, stratum {stratum}, weight {weight}, urban {urban}, region {region}.</source>
<translation>Diseño muestral: conglomerado {cluster}, estrato {stratum}, factor de expansión {weight}, urbano/rural {urban}, región {region}.</translation>
</message>
<message>
<source>{first} has a stratum with one cluster, or only one stratum, so {name} gives the strata.</source>
<translation>{first} tiene un estrato con un solo conglomerado, o un único estrato, así que los estratos se toman de {name}.</translation>
</message>
<message>
<source>“{file}” holds some people twice. Download it again.</source>
<translation>“{file}” contiene a algunas personas dos veces. Vuelva a descargarlo.</translation>
</message>
<message>
<source>{count} of {people} people who were interviewed have a row among the {tests} tests.</source>
<translation>{count} de {people} personas entrevistadas tienen una fila entre las {tests} pruebas.</translation>
</message>
<message>
<source>{codes} stays an answer, as in DHS's tables. To leave those cases out, list it in {missing}.</source>
<translation>{codes} sigue siendo una respuesta, como en las tablas de DHS. Para excluir esos casos, indíquelo en {missing}.</translation>
</message>
<message>
<source>{count} cases hold {codes}, which the rule takes as true values. They look like codes for “missing” or “don't know”. If so, list them in {missing}.</source>
<translation>{count} casos contienen {codes}, que la regla toma como valores reales. Parecen códigos de “faltante” o “no sabe”. Si lo son, indíquelos en {missing}.</translation>
</message>
<message>
<source>The range “{run}” has no clear order. Its two ends must be in increasing order, and either differ only in their last number, as in q1..q12, or be equally long, as in h32a..h32s. Otherwise list the variables, with commas between.</source>
<translation>El rango “{run}” no tiene un orden claro. Sus dos extremos deben estar en orden creciente y, o bien diferir solo en su último número, como en q1..q12, o bien tener la misma longitud, como en h32a..h32s. Si no, enumere las variables, separadas por comas.</translation>
</message>
<message>
<source>A rule may have {limit} characters, and this has {count}. Shorten it.</source>
<translation>Una regla puede tener {limit} caracteres, y esta tiene {count}. Acórtela.</translation>
</message>
<message>
<source>Rules have no function “{name}”. They have: {known}.</source>
<translation>Las reglas no tienen la función “{name}”. Tienen: {known}.</translation>
</message>
<message>
<source>In a rule, “{name}” takes {wanted} values, not {count}.</source>
<translation>En una regla, “{name}” recibe {wanted} valores, no {count}.</translation>
</message>
<message>
<source>A rule may nest {limit} levels deep. Simplify this one.</source>
<translation>Una regla puede anidar hasta {limit} niveles. Simplifique esta.</translation>
</message>
<message>
<source>at its end</source>
<translation>al final</translation>
</message>
<message>
<source>at “{text}”</source>
<translation>en “{text}”</translation>
</message>
<message>
<source>The rule “{rule}” can't be read {where}. Write it like this: v012 in 15..24 and not v502 = 1.</source>
<translation>La regla “{rule}” no se puede leer {where}. Escríbala así: v012 in 15..24 and not v502 = 1.</translation>
</message>
<message>
<source>a rule looks for “{text}”, which no row holds. Correct the rule. The values are: {values}.</source>
<translation>una regla busca “{text}”, que no está en ninguna fila. Corrija la regla. Los valores son: {values}.</translation>
</message>
<message>
<source>design-based direct estimation</source>
<translation>estimación directa basada en el diseño muestral</translation>
</message>
<message>
<source>The limits of shares follow {work}.</source>
<translation>Los límites de las proporciones siguen a {work}.</translation>
</message>
<message>
<source>The limits of quantiles follow {work}.</source>
<translation>Los límites de los cuantiles siguen a {work}.</translation>
</message>
<message>
<source>Choose at least one outcome field.</source>
<translation>Elija al menos un campo como variable de interés.</translation>
</message>
<message>
<source>“fixed_est” and “fixed_se” add phantom clusters to every sampled area, needed or not.</source>
<translation>“fixed_est” y “fixed_se” agregan conglomerados ficticios a todas las áreas con muestra, los necesiten o no.</translation>
</message>
<message>
<source>no row with a value has both an area and a weight. Check these fields.</source>
<translation>ninguna fila con valor tiene a la vez área y factor de expansión. Revise esos campos.</translation>
</message>
<message>
<source>it separates the clusters and strata of {count} surveys.</source>
<translation>separa los conglomerados y los estratos de {count} encuestas.</translation>
</message>
<message>
<source>If the same clusters were visited at several times, name their survey in {round}.</source>
<translation>Si se visitaron los mismos conglomerados en varios períodos, indique su encuesta en {round}.</translation>
</message>
<message>
<source>Choose the field of “{survey}” that names each row's area, or leave the areas empty.</source>
<translation>Elija el campo de “{survey}” que indica el área de cada fila, o deje vacías las áreas.</translation>
</message>
<message>
<source>every row is empty. Choose the field that names the areas.</source>
<translation>todas las filas están vacías. Elija el campo que identifica las áreas.</translation>
</message>
<message>
<source>{count} rows, with {share:.1%} of the weight, have no area. They are not used in any area's estimate.</source>
<translation>{count} filas, con el {share:.1%} del total expandido, no tienen área. No se usan en la estimación de ningún área.</translation>
</message>
<message>
<source>{count} rows are empty. Fill them in, or repair variances without this field.</source>
<translation>{count} filas están vacías. Complételas o corrija las varianzas sin este campo.</translation>
</message>
<message>
<source>design-based direct estimation of poverty indicators</source>
<translation>estimación directa de indicadores de pobreza basada en el diseño muestral</translation>
</message>
<message>
<source>{failed} of the {count} bootstrap replicates could not be calibrated, and were used as they are. So the bootstrap's errors are usually too large. This happens when a calibrated category is in few clusters.</source>
<translation>{failed} de las {count} réplicas bootstrap no se pudieron calibrar, y se usaron tal como están. Por eso los errores bootstrap suelen ser demasiado grandes. Esto ocurre cuando una categoría calibrada está en pocos conglomerados.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty. They stay in the design, but not in the estimate.</source>
<translation>{count} de {rows} filas están vacías. Permanecen en el diseño muestral, pero no en la estimación.</translation>
</message>
<message>
<source>it holds only 0 and 1, not amounts. Use {tool} for a share.</source>
<translation>solo contiene 0 y 1, no cantidades. Use {tool} para una proporción.</translation>
</message>
<message>
<source>{count} rows are negative, and were kept. They can push a gap or a Gini above 1.</source>
<translation>{count} filas son negativas y se conservaron. Pueden llevar una brecha o un Gini por encima de 1.</translation>
</message>
<message>
<source>{count} of {areas} areas have no sample, and so no estimate: {names}.</source>
<translation>{count} de {areas} áreas no tienen muestra ni, por tanto, estimación: {names}.</translation>
</message>
<message>
<source>{count} of {areas} areas have one cluster, or the same share of poor in every cluster, so “se” does not measure the error of their headcount: {names}.</source>
<translation>{count} de {areas} áreas tienen un solo conglomerado, o la misma proporción de pobres en todos, así que “se” no mide el error de su incidencia de la pobreza: {names}.</translation>
</message>
<message>
<source>Without replicates, the Gini, the quintile share ratio and the quantiles have no errors.</source>
<translation>Sin réplicas, el Gini, la razón de quintiles y los cuantiles no tienen errores.</translation>
</message>
<message>
<source>Without replicates, the errors take the estimated poverty line as exact.</source>
<translation>Sin réplicas, los errores toman como exacta la línea de pobreza estimada.</translation>
</message>
<message>
<source>times and rounds get their own rows. Leave it out of the groups, or rename it.</source>
<translation>los períodos y las rondas tienen sus propias filas. Quítelo de los grupos o cámbiele el nombre.</translation>
</message>
<message>
<source>Several surveys report on one time. Each has its own rows in the long table, for models. The rows without a round pool the surveys by their weights, so the survey with the larger weights counts for more.</source>
<translation>Varias encuestas informan sobre un mismo período. Cada una tiene sus propias filas en la tabla larga, para los modelos. Las filas sin ronda combinan las encuestas según sus factores de expansión, así que pesa más la que tiene factores mayores.</translation>
</message>
<message>
<source>{count} rows are empty. They count in the result for all groups together, but not in any single group.</source>
<translation>{count} filas están vacías. Cuentan en el resultado de todos los grupos juntos, pero no en ningún grupo en particular.</translation>
</message>
<message>
<source>“{table}” needs the fields variable, category and total, and has: {fields}. Give it a row for each category, such as: sex, female, 51200.</source>
<translation>“{table}” necesita los campos variable, category y total, y tiene: {fields}. Ponga una fila por categoría, como: sex, female, 51200.</translation>
</message>
<message>
<source>all rows</source>
<translation>todas las filas</translation>
</message>
<message>
<source>Rows {rows} of “{table}” lack a variable or a total, or have a negative count. Correct them.</source>
<translation>Las filas {rows} de “{table}” no tienen variable o total, o tienen un conteo negativo. Corríjalas.</translation>
</message>
<message>
<source>“{survey}” has no fields {fields}. Use the names of its fields: {known}.</source>
<translation>“{survey}” no tiene los campos {fields}. Use los nombres de sus campos: {known}.</translation>
</message>
<message>
<source>it is 0 in every row, so no weights can give its total. Leave out that margin.</source>
<translation>es 0 en todas las filas, así que ningún factor de expansión puede dar su total. Excluya ese total marginal.</translation>
</message>
<message>
<source>it is empty in only some rows of “{field}”. Fill it in, and leave out rows that hold a sum.</source>
<translation>está vacío solo en algunas filas de “{field}”. Complételo, y excluya las filas que contienen una suma.</translation>
</message>
<message>
<source>these categories have people in “{table}”, but no sample: {names}.</source>
<translation>estas categorías tienen población en “{table}”, pero no muestra: {names}.</translation>
</message>
<message>
<source>these categories have a sample, but no people in “{table}”: {names}.</source>
<translation>estas categorías tienen muestra, pero no población en “{table}”: {names}.</translation>
</message>
<message>
<source>Check their spelling, or merge each with a similar category in both tables.</source>
<translation>Revise cómo están escritas, o fusione cada una con una categoría similar en ambas tablas.</translation>
</message>
<message>
<source>“{field}” has more than one total for: {names}. Keep one row for each.</source>
<translation>“{field}” tiene más de un total para: {names}. Conserve una fila para cada una.</translation>
</message>
<message>
<source>every margin must add up to the same population, but the sums are: {sums}. Take them from one source and date, or scale them to one sum.</source>
<translation>los totales marginales de cada variable deben sumar la misma población, pero las sumas son: {sums}. Tómelos de una misma fuente y fecha, o reescálelos a una misma suma.</translation>
</message>
<message>
<source>the household file (hh)</source>
<translation>el archivo de hogares (hh)</translation>
</message>
<message>
<source>the household members' file (hl)</source>
<translation>el archivo de miembros del hogar (hl)</translation>
</message>
<message>
<source>the women's file (wm)</source>
<translation>el archivo de mujeres (wm)</translation>
</message>
<message>
<source>the men's file (mn)</source>
<translation>el archivo de hombres (mn)</translation>
</message>
<message>
<source>the file of children under five (ch)</source>
<translation>el archivo de menores de cinco años (ch)</translation>
</message>
<message>
<source>the file of children of 5 to 17 (fs)</source>
<translation>el archivo de niños de 5 a 17 años (fs)</translation>
</message>
<message>
<source>the birth history (bh)</source>
<translation>la historia de nacimientos (bh)</translation>
</message>
<message>
<source>not a MICS file</source>
<translation>un archivo ajeno a MICS</translation>
</message>
<message>
<source>“{file}” lacks {variable}, so it is not a MICS6 file. Other rounds use the same names for other questions. Write a rule of your own, from this survey's questionnaire.</source>
<translation>A “{file}” le falta {variable}, así que no es un archivo MICS6. Otras rondas usan los mismos nombres para otras preguntas. Escriba una regla propia, según el cuestionario de esta encuesta.</translation>
</message>
<message>
<source>“{file}” is not a MICS file. Name the variables of its clusters and weights.</source>
<translation>“{file}” no es un archivo MICS. Indique las variables de sus conglomerados y factores de expansión.</translation>
</message>
<message>
<source>no interview has code 1 (complete). Give the file with its codes.</source>
<translation>ninguna entrevista tiene el código 1 (completa). Indique el archivo con sus códigos.</translation>
</message>
<message>
<source>{count} of {rows} interviews are not complete, and are left out.</source>
<translation>{count} de {rows} entrevistas no están completas, y se excluyen.</translation>
</message>
<message>
<source>{count} children who died have no age at death (BH9C), and are left out. The rates are too low.</source>
<translation>{count} niños fallecidos no tienen edad al morir (BH9C), y se excluyen. Las tasas quedan subestimadas.</translation>
</message>
<message>
<source>{count} births of “{births}” have no mother in “{women}”. Choose both complete files, from the same survey.</source>
<translation>{count} nacimientos de “{births}” no tienen madre en “{women}”. Elija ambos archivos completos, de la misma encuesta.</translation>
</message>
<message>
<source>Some sampling units (PSU) hold several clusters. Estimate with “cluster”, and place with “hh1”.</source>
<translation>Algunas unidades de muestreo (PSU) contienen varios conglomerados. Estime con “cluster” y ubique con “hh1”.</translation>
</message>
<message>
<source>HH6 has kinds of place besides urban and rural: {kinds}. Their rows are empty in “urban”.</source>
<translation>HH6 tiene tipos de lugar además de urbano y rural: {kinds}. Sus filas quedan vacías en “urban”.</translation>
</message>
<message>
<source>This is a share of people, so each household's weight is multiplied by its members (HH48).</source>
<translation>Es una proporción de personas, así que el factor de expansión de cada hogar se multiplica por sus miembros (HH48).</translation>
</message>
<message>
<source>For a share, list the codes for yes in {yes}, and those for no answer in {missing}.</source>
<translation>Para una proporción, indique los códigos de sí en {yes}, y los de falta de respuesta en {missing}.</translation>
</message>
<message>
<source>They were averaged as numbers. If that is right, set {kind} to an amount.</source>
<translation>Se promediaron como números. Si eso es correcto, defina {kind} como una cantidad.</translation>
</message>
<message>
<source>{values} look like codes for “missing”, but were read as numbers.</source>
<translation>{values} parecen códigos de “faltante”, pero se leyeron como números.</translation>
</message>
<message>
<source>If they are codes, list them in {missing}. If they are real, set {confirmed}.</source>
<translation>Si son códigos, indíquelos en {missing}. Si son valores reales, active {confirmed}.</translation>
</message>
<message>
<source>these values are far from all others: {values}.</source>
<translation>estos valores están muy lejos de todos los demás: {values}.</translation>
</message>
<message>
<source>Correct them, or list them in {missing}. If they are real, set {confirmed}.</source>
<translation>Corríjalos o indíquelos en {missing}. Si son valores reales, active {confirmed}.</translation>
</message>
<message>
<source>its values ({values}) look like answer codes.</source>
<translation>sus valores ({values}) parecen códigos de respuesta.</translation>
</message>
<message>
<source>Rows: {rows}. The mean is {mean} with them, and {without} without.</source>
<translation>Filas: {rows}. La media es {mean} con ellas y {without} sin ellas.</translation>
</message>
<message>
<source>{values} look like codes for “missing”, but were counted as no in {count} rows. To leave them out, list them in {missing}.</source>
<translation>{values} parecen códigos de “faltante”, pero se contaron como no en {count} filas. Para excluirlos, indíquelos en {missing}.</translation>
</message>
<message>
<source>every row is empty. Choose the field that holds the outcome.</source>
<translation>todas las filas están vacías. Elija el campo que contiene la variable de interés.</translation>
</message>
<message>
<source>it is 0 or empty in every row that has a value of “{outcome}”. Choose another field.</source>
<translation>es 0 o está vacío en todas las filas que tienen valor de “{outcome}”. Elija otro campo.</translation>
</message>
<message>
<source>its {count:.0f} trials are counted as cases. If they are money, time or another amount, set the kind of outcome to a rate or ratio.</source>
<translation>sus {count:.0f} ensayos se cuentan como casos. Si son dinero, tiempo u otra cantidad, elija tasa o razón como tipo de variable de interés.</translation>
</message>
<message>
<source>So it is taken as a rate or ratio. If it is meant as a share, correct these rows.</source>
<translation>Por eso se toma como tasa o razón. Si debe ser una proporción, corrija estas filas.</translation>
</message>
<message>
<source>{events:.10g} of {trials:.10g}</source>
<translation>{events:.10g} de {trials:.10g}</translation>
</message>
<message>
<source>there are more events than trials in {count} rows, such as {pairs}.</source>
<translation>hay más eventos que ensayos en {count} filas, por ejemplo {pairs}.</translation>
</message>
<message>
<source>estimated as a share.</source>
<translation>se estima como proporción.</translation>
</message>
<message>
<source>estimated as a share, with limits on the logit scale.</source>
<translation>se estima como proporción, con límites en la escala logit.</translation>
</message>
<message>
<source>estimated as a rate or ratio, with limits on the log scale.</source>
<translation>se estima como tasa o razón, con límites en la escala logarítmica.</translation>
</message>
<message>
<source>estimated as an amount, with symmetric limits.</source>
<translation>se estima como cantidad, con límites simétricos.</translation>
</message>
<message>
<source>Correct them or, if this is not a share, set the kind of outcome to a rate or ratio.</source>
<translation>Corríjalas o, si no es una proporción, elija tasa o razón como tipo de variable de interés.</translation>
</message>
<message>
<source>Give either a poverty line or a field that holds the lines, not both.</source>
<translation>Indique una línea de pobreza o un campo que contenga las líneas, no ambos.</translation>
</message>
<message>
<source>The poverty line must be above 0. Give it in the outcome's unit.</source>
<translation>La línea de pobreza debe ser mayor que 0. Indíquela en la unidad de la variable de interés.</translation>
</message>
<message>
<source>{count} rows have no poverty line above 0 ({values}). Give every row its line.</source>
<translation>{count} filas no tienen una línea de pobreza mayor que 0 ({values}). Asigne a cada fila su línea.</translation>
</message>
<message>
<source>empty</source>
<translation>vacío</translation>
</message>
<message>
<source>The survey's median is not above 0, so it gives no poverty line. Give a line.</source>
<translation>La mediana de la encuesta no es mayor que 0, así que no da una línea de pobreza. Indique una línea.</translation>
</message>
<message>
<source>No poverty line was given, so it is {share:.0%} of the survey's median: {line:.7g}.</source>
<translation>No se indicó una línea de pobreza, así que se usa el {share:.0%} de la mediana de la encuesta: {line:.7g}.</translation>
</message>
<message>
<source>{poor} of {count} survey rows are below the poverty line. Check that the line and the outcome have the same unit and period.</source>
<translation>{poor} de {count} filas de la encuesta están bajo la línea de pobreza. Compruebe que la línea y la variable de interés tengan la misma unidad y el mismo período.</translation>
</message>
<message>
<source>Quantiles need a row for each person or household. Leave {quantiles} or {trials} empty.</source>
<translation>Los cuantiles requieren una fila por persona u hogar. Deje vacío {quantiles} o {trials}.</translation>
</message>
<message>
<source>“{name}” is a share, so it gets no quantiles.</source>
<translation>“{name}” es una proporción, así que no tiene cuantiles.</translation>
</message>
<message>
<source>“{name}” is both an outcome and a quantile. Rename the field.</source>
<translation>“{name}” es a la vez una variable de interés y un cuantil. Cambie el nombre del campo.</translation>
</message>
<message>
<source>{name}, percentile {percent:g}</source>
<translation>{name}, percentil {percent:g}</translation>
</message>
<message>
<source>A jackknife can't measure the error of a quantile from replicate quantiles. {switch}.</source>
<translation>Un jackknife no puede medir el error de un cuantil a partir de los cuantiles de las réplicas. {switch}.</translation>
</message>
<message>
<source>{name} can't be {value}. Give shares between 0 and 1, with semicolons between: 0.2;0.5.</source>
<translation>{name} no puede ser {value}. Indique proporciones entre 0 y 1, separadas por punto y coma: 0.2;0.5.</translation>
</message>
<message>
<source>{indicator}, at one time or more</source>
<translation>{indicator}, en uno o más períodos</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have no sample, and so no estimate: {names}.</source>
<translation>{indicator}: {count} de {areas} áreas no tienen muestra ni, por tanto, estimación: {names}.</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, so “se” does not measure their error. “fixed_est” and “fixed_se” add phantom clusters, for use in models: {names}.</source>
<translation>{indicator}: {count} de {areas} áreas tienen un solo conglomerado, o conglomerados todos con el mismo valor, así que “se” no mide su error. “fixed_est” y “fixed_se” agregan conglomerados ficticios, para su uso en modelos: {names}.</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, and are left without a usable standard error: {names}.</source>
<translation>{indicator}: {count} de {areas} áreas tienen un solo conglomerado, o conglomerados todos con el mismo valor, y quedan sin un error estándar utilizable: {names}.</translation>
</message>
<message>
<source>{indicator}: in {count} of {areas} areas “fixed_se” is under half that of a simple random sample, as they resemble their phantom clusters. An area model will trust them too much: {names}. {switch} to prevent that.</source>
<translation>{indicator}: en {count} de {areas} áreas, “fixed_se” es menos de la mitad del de una muestra aleatoria simple, porque se parecen a sus conglomerados ficticios. Un modelo de área confiará demasiado en ellas: {names}. {switch} para evitarlo.</translation>
</message>
<message>
<source>{indicator}: in {count} of {areas} areas “fixed_se” was raised to its minimum: {names}.</source>
<translation>{indicator}: en {count} de {areas} áreas, “fixed_se” se elevó a su mínimo: {names}.</translation>
</message>
<message>
<source>{indicator} by {fields}: of {rows} rows, {unsampled} have no sample, {lacking} have no measured error, and {repaired} got phantom clusters. The note field says which.</source>
<translation>{indicator} por {fields}: de {rows} filas, {unsampled} no tienen muestra, {lacking} no tienen error medido y {repaired} recibieron conglomerados ficticios. El campo de nota indica cuáles.</translation>
</message>
<message>
<source>Balanced repeated replication (BRR)</source>
<translation>Replicación repetida balanceada (BRR)</translation>
</message>
<message>
<source>Fay's method</source>
<translation>Método de Fay</translation>
</message>
<message>
<source>Jackknife without strata (JK1)</source>
<translation>Jackknife sin estratos (JK1)</translation>
</message>
<message>
<source>Jackknife within strata (JKn)</source>
<translation>Jackknife dentro de estratos (JKn)</translation>
</message>
<message>
<source>Paired jackknife (JK2)</source>
<translation>Jackknife pareado (JK2)</translation>
</message>
<message>
<source>Bootstrap</source>
<translation>Bootstrap</translation>
</message>
<message>
<source>Successive differences</source>
<translation>Diferencias sucesivas</translation>
</message>
<message>
<source>Fay's method needs {rho}, from 0 to below 1. The survey's documentation gives it: often 0.5.</source>
<translation>El método de Fay requiere {rho}, de 0 a menos de 1. Figura en la documentación de la encuesta: suele ser 0.5.</translation>
</message>
<message>
<source>{rho} is only for Fay's method. Choose that as {type}, or leave it empty.</source>
<translation>{rho} es solo para el método de Fay. Elija ese método como {type}, o déjelo vacío.</translation>
</message>
<message>
<source>A jackknife within strata needs {scales}. A replicate's scale is (n - 1)/n, for the n clusters of its stratum. The survey's documentation lists them.</source>
<translation>Un jackknife dentro de estratos requiere {scales}. La escala de una réplica es (n - 1)/n, para los n conglomerados de su estrato. Figuran en la documentación de la encuesta.</translation>
</message>
<message>
<source>Choose {type} too. The survey's documentation says how its replicate weights were made.</source>
<translation>Elija también {type}. La documentación de la encuesta indica cómo se construyeron sus factores replicados.</translation>
</message>
<message>
<source>{scales} lists {given} values for {count} replicates. Give one for all, or one for each.</source>
<translation>{scales} tiene {given} valores para {count} réplicas. Indique uno para todas, o uno para cada una.</translation>
</message>
<message>
<source>Errors come from {count} replicate weights, “{first}” to “{last}”. Method: {type}.</source>
<translation>Los errores provienen de {count} factores replicados, de “{first}” a “{last}”. Método: {type}.</translation>
</message>
<message>
<source>“{table}” has no series of fields such as “{prefix}1”, “{prefix}2”. Check {name}.</source>
<translation>“{table}” no tiene una serie de campos como “{prefix}1”, “{prefix}2”. Revise {name}.</translation>
</message>
<message>
<source>It has “{first}” to “{last}”.</source>
<translation>Tiene de “{first}” a “{last}”.</translation>
</message>
<message>
<source>The replicate weights of “{table}” have gaps: {fields} can't be found. The errors need all of them. Export the survey again, with every replicate weight.</source>
<translation>Los factores replicados de “{table}” están incompletos: no se encuentran {fields}. Los errores los requieren todos. Vuelva a exportar la encuesta, con todos los factores replicados.</translation>
</message>
<message>
<source>These replicate weights of “{table}” share a number: {fields}. Rename or remove one set.</source>
<translation>Estos factores replicados de “{table}” comparten un número: {fields}. Quite una de las series o cámbiele el nombre.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” average near 1, so they are factors and not weights.</source>
<translation>Los campos “{first}” a “{last}” de “{table}” promedian cerca de 1, así que son multiplicadores y no factores de expansión.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” average near the weight, so they are not factors.</source>
<translation>Los campos “{first}” a “{last}” de “{table}” promedian cerca del factor de expansión, así que no son multiplicadores.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” give {times:.3g} times the total of the survey weight, so they are not its replicates. Choose the weight that they belong to, in the same unit.</source>
<translation>Los campos “{first}” a “{last}” de “{table}” dan {times:.3g} veces el total del factor de expansión, así que no son sus réplicas. Elija el factor al que corresponden, en la misma unidad.</translation>
</message>
<message>
<source>The replicate weights of “{table}” all equal the weight, so they show no error. Check {name}.</source>
<translation>Los factores replicados de “{table}” son todos iguales al factor de expansión, así que no muestran error. Revise {name}.</translation>
</message>
<message>
<source>The replicate weights do not vary as this method expects: {type}. Errors may be {times:.2g} times their true size. Check {name}, {rho} and {scales} against the survey's documentation. If they are right, as where much of the population was sampled, set {confirmed}.</source>
<translation>Los factores replicados no varían como espera este método: {type}. Los errores pueden ser {times:.2g} veces su tamaño real. Coteje {name}, {rho} y {scales} con la documentación de la encuesta. Si son correctos, como cuando se muestreó gran parte de la población, active {confirmed}.</translation>
</message>
<message>
<source>{name} can't be {value}. Give positive numbers, with semicolons between: 0.875, or 0.5;0.75.</source>
<translation>{name} no puede ser {value}. Indique números positivos, separados por punto y coma: 0.875, o 0.5;0.75.</translation>
</message>
<message>
<source>Replicate weights of “{table}” are empty: {fields}, in rows {rows}. Fill them in. If an empty value means that the row is left out of that replicate, write 0.</source>
<translation>Hay factores replicados vacíos en “{table}”: {fields}, en las filas {rows}. Complételos. Si un valor vacío significa que la fila se excluye de esa réplica, escriba 0.</translation>
</message>
<message>
<source>“{weight}” seems to have replicate weights of its own, “{first}” to “{last}”. Check {name}.</source>
<translation>“{weight}” parece tener sus propios factores replicados, de “{first}” a “{last}”. Revise {name}.</translation>
</message>
<message>
<source>There is nothing to do. Give {margins} to calibrate the weights, or {upper} to trim them.</source>
<translation>No hay nada que hacer. Indique {margins} para calibrar los factores de expansión, o {upper} para recortarlos.</translation>
</message>
<message>
<source>Trimming left {low} weights at the lower limit and {high} at the upper. Their sum is unchanged.</source>
<translation>El recorte dejó {low} factores en el límite inferior y {high} en el superior. Su suma no cambia.</translation>
</message>
<message>
<source>The weights add up to {own:.7g}, and the margins to {population:.7g}. The weights were first scaled to the margins, as relative weights must be. Otherwise, check that both count the same people.</source>
<translation>Los factores de expansión suman {own:.7g}, y los totales marginales, {population:.7g}. Los factores se reescalaron primero a esos totales, como debe hacerse si son relativos. Si no lo son, compruebe que ambos cuenten a las mismas personas.</translation>
</message>
<message>
<source>Replicate weight {number} can't be calibrated.</source>
<translation>El factor replicado {number} no se puede calibrar.</translation>
</message>
<message>
<source>No weights match all the totals of “{table}”. The largest differences are in: {names}.</source>
<translation>No hay factores de expansión que igualen todos los totales de “{table}”. Las mayores diferencias están en: {names}.</translation>
</message>
<message>
<source>Check that the margins agree with each other, or merge small categories.</source>
<translation>Compruebe que los totales marginales concuerden entre sí, o fusione las categorías pequeñas.</translation>
</message>
<message>
<source>It gives these categories no weight: {names}. Merge each with a similar one in both tables.</source>
<translation>No da ningún peso a estas categorías: {names}. Fusione cada una con otra similar en ambas tablas.</translation>
</message>
<message>
<source>Factors from {low:g} to {high:g} are not enough to match the totals. On average, these categories need: {names}.</source>
<translation>Los multiplicadores de {low:g} a {high:g} no bastan para igualar los totales. En promedio, estas categorías necesitan: {names}.</translation>
</message>
<message>
<source>Widen {lower} and {upper}.</source>
<translation>Amplíe {lower} y {upper}.</translation>
</message>
<message>
<source>Merge small categories, or choose the logit method with bounds.</source>
<translation>Fusione las categorías pequeñas, o elija el método logit con cotas.</translation>
</message>
<message>
<source>{count} of the new weights are negative, and the estimators will refuse them.</source>
<translation>{count} de los nuevos factores de expansión son negativos, y los estimadores los rechazarán.</translation>
</message>
<message>
<source>Some weights were multiplied by as little as {low:.2g} or as much as {high:.3g}.</source>
<translation>Algunos factores de expansión se multiplicaron por apenas {low:.2g} o hasta por {high:.3g}.</translation>
</message>
<message>
<source>To estimate with the new weights, set: {settings}.</source>
<translation>Para estimar con los nuevos factores, indique: {settings}.</translation>
</message>
<message>
<source>The new replicate weights are full weights, not factors.</source>
<translation>Los nuevos factores replicados son factores de expansión completos, no multiplicadores.</translation>
</message>
<message>
<source>Sum of the weights</source>
<translation>Suma de los factores</translation>
</message>
<message>
<source>Smallest weight</source>
<translation>Factor mínimo</translation>
</message>
<message>
<source>Median weight</source>
<translation>Factor mediano</translation>
</message>
<message>
<source>Largest weight</source>
<translation>Factor máximo</translation>
</message>
<message>
<source>Design effect of unequal weights (Kish)</source>
<translation>Efecto de diseño por factores desiguales (Kish)</translation>
</message>
<message>
<source>Smallest factor</source>
<translation>Multiplicador mínimo</translation>
</message>
<message>
<source>Largest factor</source>
<translation>Multiplicador máximo</translation>
</message>
<message>
<source>Weights were multiplied by {low:.3g} to {high:.3g}. The design effect of unequal weights went from {before:.3f} to {after:.3f}.</source>
<translation>Los factores se multiplicaron por valores de {low:.3g} a {high:.3g}. El efecto de diseño por factores desiguales pasó de {before:.3f} a {after:.3f}.</translation>
</message>
<message>
<source>The outcomes were not estimated, since some weights are negative.</source>
<translation>Las variables de interés no se estimaron, pues algunos factores de expansión son negativos.</translation>
</message>
<message>
<source>{name}: standard error</source>
<translation>{name}: error estándar</translation>
</message>
<message>
<source>{name} was {before:.5g} (standard error {before_se:.3g}), and is {after:.5g} ({after_se:.3g}).</source>
<translation>{name} era {before:.5g} (error estándar {before_se:.3g}), y ahora es {after:.5g} ({after_se:.3g}).</translation>
</message>
<message>
<source>there is no id in rows {rows}. Give each area an id, or delete those rows.</source>
<translation>no hay ID en las filas {rows}. Asigne un ID a cada área o elimine esas filas.</translation>
</message>
<message>
<source>these ids occur more than once: {ids}. Choose a field that is unique, or dissolve the parts of each area into one row.</source>
<translation>estos ID aparecen más de una vez: {ids}. Elija un campo de valores únicos o disuelva las partes de cada área en una sola fila.</translation>
</message>
<message>
<source>NA was read as missing, as the other parents are numbers. Fill in the parents of: {areas}.</source>
<translation>NA se leyó como faltante, porque las demás áreas superiores son números. Complete las áreas superiores de: {areas}.</translation>
</message>
<message>
<source>NA was read as the code of a parent, of {areas}. If it means missing, fill in their parents.</source>
<translation>NA se leyó como el código de un área superior, la de {areas}. Si significa faltante, complete sus áreas superiores.</translation>
</message>
<message>
<source>parents that differ only in case, spacing or leading zeros were taken as one: {pairs}.</source>
<translation>las áreas superiores que solo difieren en mayúsculas, espacios o ceros iniciales se tomaron como una: {pairs}.</translation>
</message>
<message>
<source>there is no value for these areas: {areas}. Fill it in for every area.</source>
<translation>no hay valor para estas áreas: {areas}. Complételo en todas las áreas.</translation>
</message>
<message>
<source>in “{areas}” this field names {count} larger areas, not the {total} areas of “{id_field}”. Choose a layer of those larger areas, or disaggregate the data. If it does hold ids of “{id_field}”, rename it.</source>
<translation>en “{areas}”, este campo identifica {count} áreas más grandes, no las {total} áreas de “{id_field}”. Elija una capa de esas áreas más grandes o desagregue los datos. Si en realidad contiene los ID de “{id_field}”, cámbiele el nombre.</translation>
</message>
<message>
<source>{count} ids are not in field “{field}” of “{areas}”: {ids}.</source>
<translation>{count} ID no están en el campo “{field}” de “{areas}”: {ids}.</translation>
</message>
<message>
<source>Areas that no row matched: {areas}.</source>
<translation>Áreas que no coincidieron con ninguna fila: {areas}.</translation>
</message>
<message>
<source>The closest names: {pairs}.</source>
<translation>Los nombres más parecidos: {pairs}.</translation>
</message>
<message>
<source>Use the same ids in both, pair them with the tool “Match area names” (sae:matchnames), or filter out rows that are outside these areas.</source>
<translation>Use los mismos ID en ambas tablas, emparéjelos con la herramienta “Emparejar nombres de áreas” (sae:matchnames), o excluya con un filtro las filas que están fuera de estas áreas.</translation>
</message>
<message>
<source>Use the same ids in both, pair them with match_names, or drop rows outside these areas.</source>
<translation>Use los mismos ID en ambas tablas, emparéjelos con match_names, o elimine las filas que están fuera de estas áreas.</translation>
</message>
<message>
<source>{count} categories, compared with “{base}”.</source>
<translation>{count} categorías, comparadas con “{base}”.</translation>
</message>
<message>
<source>it is “{value}” everywhere. Leave it out.</source>
<translation>es “{value}” en todas partes. Exclúyalo.</translation>
</message>
<message>
<source>it has {count} different values ({values}), too many for categories. Merge them or leave it out.</source>
<translation>tiene {count} valores distintos ({values}), demasiados para ser categorías. Agrúpelos o excluya el campo.</translation>
</message>
<message>
<source>The model has {terms} terms (the overall level{names}), but there are only {count} {unit}. Use fewer covariates, or data on more areas.</source>
<translation>El modelo tiene {terms} términos (el nivel general{names}), pero solo hay {count} {unit}. Use menos covariables o datos de más áreas.</translation>
</message>
<message>
<source>These covariates or categories do not vary among the {unit}, so their effect is unknown: {names}. Leave them out, or merge the category with another.</source>
<translation>Estas covariables o categorías no varían en el conjunto de {unit}, así que se desconoce su efecto: {names}. Exclúyalas o junte la categoría con otra.</translation>
</message>
<message>
<source>Among the {unit}, “{name}” follows exactly from {others}, so their effects can't be separated. Leave one out, or merge a category that has no data with another.</source>
<translation>En el conjunto de {unit}, “{name}” se deduce exactamente de {others}, así que sus efectos no se pueden separar. Excluya una, o junte con otra la categoría que no tenga datos.</translation>
</message>
<message>
<source>earlier result:</source>
<translation>resultado anterior:</translation>
</message>
<message>
<source>“{table}” has fields of the same name. The first keeps it, and the others became: {fields}.</source>
<translation>“{table}” tiene campos con el mismo nombre. El primero lo conserva, y los demás pasaron a llamarse: {fields}.</translation>
</message>
<message>
<source>Codes that “{table}” declares as missing were read as empty, in: {fields}.</source>
<translation>Los códigos que “{table}” declara como valores perdidos se leyeron como vacíos en: {fields}.</translation>
</message>
<message>
<source>“{file}” was read with the dictionary “{other}”.</source>
<translation>“{file}” se leyó con el diccionario “{other}”.</translation>
</message>
<message>
<source>Each row of record {record} also has the fields of these records of its case: {records}.</source>
<translation>Cada fila del registro {record} tiene también los campos de estos registros de su caso: {records}.</translation>
</message>
<message>
<source>“{file}” has no record “{record}”. Choose one of: {records}.</source>
<translation>“{file}” no tiene el registro “{record}”. Elija uno de estos: {records}.</translation>
</message>
<message>
<source>Record {record} of “{file}” was read. Name another when importing it: {records}.</source>
<translation>Se leyó el registro {record} de “{file}”. Puede indicar otro al importarlo: {records}.</translation>
</message>
<message>
<source>Record {record} of “{file}” was read. Name another as “part” in read_table: {records}.</source>
<translation>Se leyó el registro {record} de “{file}”. Puede indicar otro como “part” en read_table: {records}.</translation>
</message>
<message>
<source>“{file}” has two cases with the id {id}. Give each case an id of its own.</source>
<translation>“{file}” tiene dos casos con el ID {id}. Dé a cada caso un ID propio.</translation>
</message>
<message>
<source>line {line}</source>
<translation>línea {line}</translation>
</message>
<message>
<source>“{file}” does not match the dictionary “{other}”, at {place}: {text}. Check that it is complete, and use the dictionary that it was written with.</source>
<translation>“{file}” no corresponde al diccionario “{other}” ({place}): {text}. Compruebe que esté completo, y use el diccionario con el que se escribió.</translation>
</message>
<message>
<source>Fields of “{table}” that hold memos, times or binary data were left out.</source>
<translation>Se excluyeron los campos de “{table}” que contienen memos, horas o datos binarios.</translation>
</message>
<message>
<source>Rows that “{table}” marks as deleted were left out.</source>
<translation>Se excluyeron las filas que “{table}” marca como eliminadas.</translation>
</message>
<message>
<source>Titles and units above the rows of “{table}” were skipped ({count}): {rows}.</source>
<translation>Se omitieron los títulos y las unidades que preceden a las filas de “{table}” ({count}): {rows}.</translation>
</message>
<message>
<source>The header of “{table}” has {count} rows, which were joined into the names: {fields}.</source>
<translation>El encabezado de “{table}” tiene {count} filas, que se unieron para formar los nombres: {fields}.</translation>
</message>
<message>
<source>The first row of “{table}” was read as the names of its fields, but looks like data: {fields}. If it is data, add a row of names above it.</source>
<translation>La primera fila de “{table}” se leyó como los nombres de sus campos, pero parece contener datos: {fields}. Si son datos, agregue encima una fila de nombres.</translation>
</message>
<message>
<source>Columns of “{table}” that have no name are called: {fields}.</source>
<translation>Las columnas sin nombre de “{table}” se llaman: {fields}.</translation>
</message>
<message>
<source>Field “{field}” of “{table}” is filled in only at the start of each group of rows, as merged cells are. Its blank cells were given the value above them. If they mean missing, write NA in them.</source>
<translation>El campo “{field}” de “{table}” solo tiene valor al inicio de cada grupo de filas, como las celdas combinadas. Sus celdas vacías recibieron el valor de arriba. Si significan faltante, escriba NA en ellas.</translation>
</message>
<message>
<source>Line {line} of “{file}” is longer than the limit of {limit} MB. Check that it is a table.</source>
<translation>La línea {line} de “{file}” supera el límite de {limit} MB. Compruebe que sea una tabla.</translation>
</message>
<message>
<source>The encoding “{encoding}” can't be used. Try a name such as windows-1251, or leave it empty.</source>
<translation>No se puede usar la codificación “{encoding}”. Pruebe un nombre como windows-1251, o déjela vacía.</translation>
</message>
<message>
<source>“{table}” was read as {encoding}.</source>
<translation>“{table}” se leyó como {encoding}.</translation>
</message>
<message>
<source>Some letters of “{table}” are not in the encoding {encoding}, and were lost. Try another.</source>
<translation>Algunas letras de “{table}” no están en la codificación {encoding} y se perdieron. Pruebe otra.</translation>
</message>
<message>
<source>“{table}” does not state its encoding. Windows-1252 was assumed, but its words look wrong.</source>
<translation>“{table}” no declara su codificación. Se supuso Windows-1252, pero sus palabras parecen incorrectas.</translation>
</message>
<message>
<source>Import it with its own encoding, such as windows-1251 for Cyrillic.</source>
<translation>Impórtelo con su propia codificación, como windows-1251 para el cirílico.</translation>
</message>
<message>
<source>Give its own, such as encoding="windows-1251" for Cyrillic.</source>
<translation>Indique la suya, como encoding="windows-1251" para el cirílico.</translation>
</message>
<message>
<source>“{table}” is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
<translation>“{table}” no está en UTF-8 y se leyó como Windows-1252. Si los nombres se ven mal, guárdelo en UTF-8.</translation>
</message>
<message>
<source>Footnote marks were removed from field “{field}” of “{table}”: {cells}. Read the footnotes.</source>
<translation>Se quitaron llamadas de nota del campo “{field}” de “{table}”: {cells}. Lea las notas al pie.</translation>
</message>
<message>
<source>“{file}” starts with numbers, not with the names of its fields. Add a row of names above them.</source>
<translation>“{file}” empieza con números, no con los nombres de sus campos. Agregue encima una fila de nombres.</translation>
</message>
<message>
<source>“{field}” differs from another field only in case, and became “{name}”.</source>
<translation>“{field}” solo difiere de otro campo en las mayúsculas, y pasó a llamarse “{name}”.</translation>
</message>
<message>
<source>“{table}” would give {count} fields, and a layer can have {limit}. List the fields to keep, from: {fields}.</source>
<translation>“{table}” daría {count} campos, y una capa puede tener {limit}. Indique qué campos conservar, de entre: {fields}.</translation>
</message>
<message>
<source>“{file}” holds no table. Download or save it again.</source>
<translation>“{file}” no contiene ninguna tabla. Vuelva a descargarlo o guardarlo.</translation>
</message>
<message>
<source>“{file}” holds {size} MB, and the limit is {limit} MB. Save only the rows and fields you need.</source>
<translation>“{file}” ocupa {size} MB, y el límite es {limit} MB. Guarde solo las filas y los campos que necesite.</translation>
</message>
<message>
<source>“{file}” has {count} fields, and the limit is {limit}. Save only the fields you need.</source>
<translation>“{file}” tiene {count} campos, y el límite es {limit}. Guarde solo los campos que necesite.</translation>
</message>
<message>
<source>“{file}”: {rows} rows of {fields} fields are more than the {limit} values that can be held at once. Choose fewer fields.</source>
<translation>“{file}”: {rows} filas de {fields} campos superan los {limit} valores que se pueden cargar a la vez. Elija menos campos.</translation>
</message>
<message>
<source>There is no file {path}. Check its path.</source>
<translation>No existe el archivo {path}. Revise su ruta.</translation>
</message>
<message>
<source>“{file}” is not a {suffix} file, despite its name. Download it again, or correct its extension.</source>
<translation>“{file}” no es un archivo {suffix}, a pesar de su nombre. Vuelva a descargarlo o corrija su extensión.</translation>
</message>
<message>
<source>“{file}” is a CSPro dictionary, which holds no rows. Choose the data file (.dat) beside it.</source>
<translation>“{file}” es un diccionario de CSPro, que no contiene filas. Elija el archivo de datos (.dat) que lo acompaña.</translation>
</message>
<message>
<source>“{file}” is empty. Download or save it again.</source>
<translation>“{file}” está vacío. Vuelva a descargarlo o guardarlo.</translation>
</message>
<message>
<source>“{table}” is not in the encoding that it states. Check its accents.</source>
<translation>“{table}” no está en la codificación que declara. Revise sus acentos.</translation>
</message>
<message>
<source>“{file}” is {kind}. Save the table as .csv, .xlsx, .dta, .sav or .parquet.</source>
<translation>“{file}” es {kind}. Guarde la tabla como .csv, .xlsx, .dta, .sav o .parquet.</translation>
</message>
<message>
<source>“{file}” is an R data file. Open it in R, and export the table with write.csv(table, "table.csv", row.names = FALSE), or with haven::write_dta to keep its labels.</source>
<translation>“{file}” es un archivo de datos de R. Ábralo en R y exporte la tabla con write.csv(table, "table.csv", row.names = FALSE), o con haven::write_dta para conservar sus etiquetas.</translation>
</message>
<message>
<source>“{file}” is a CSPro database. In CSPro, use Export Data to save it for Stata or SPSS.</source>
<translation>“{file}” es una base de datos de CSPro. En CSPro, use Export Data para guardarla para Stata o SPSS.</translation>
</message>
<message>
<source>a PDF document</source>
<translation>un documento PDF</translation>
</message>
<message>
<source>a GeoPackage or another database</source>
<translation>un GeoPackage u otra base de datos</translation>
</message>
<message>
<source>an Access database</source>
<translation>una base de datos de Access</translation>
</message>
<message>
<source>a shapefile, whose table is in the .dbf file beside it</source>
<translation>un shapefile, cuya tabla está en el archivo .dbf que lo acompaña</translation>
</message>
<message>
<source>an image</source>
<translation>una imagen</translation>
</message>
<message>
<source>a gzip archive</source>
<translation>un archivo comprimido gzip</translation>
</message>
<message>
<source>a RAR archive</source>
<translation>un archivo comprimido RAR</translation>
</message>
<message>
<source>a 7-Zip archive</source>
<translation>un archivo comprimido 7-Zip</translation>
</message>
<message>
<source>an xz, bzip2 or Zstandard archive</source>
<translation>un archivo comprimido xz, bzip2 o Zstandard</translation>
</message>
<message>
<source>a SAS CPORT file</source>
<translation>un archivo CPORT de SAS</translation>
</message>
<message>
<source>a web page</source>
<translation>una página web</translation>
</message>
<message>
<source>an XML document</source>
<translation>un documento XML</translation>
</message>
<message>
<source>a JSON document</source>
<translation>un documento JSON</translation>
</message>
<message>
<source>a tar archive</source>
<translation>un archivo tar</translation>
</message>
<message>
<source>“{file}” is not a table in a known format. Save it as .csv, .xlsx, .dta, .sav or .parquet.</source>
<translation>“{file}” no es una tabla en un formato conocido. Guárdelo como .csv, .xlsx, .dta, .sav o .parquet.</translation>
</message>
<message>
<source>“{file}” seems to be fixed-width text: nothing separates its fields. If it comes from CSPro, put its dictionary (.dcf) beside it, under the same name. Otherwise export it as CSV, Stata or SPSS.</source>
<translation>“{file}” parece ser texto de ancho fijo: nada separa sus campos. Si proviene de CSPro, ponga su diccionario (.dcf) junto a él, con el mismo nombre. Si no, expórtelo como CSV, Stata o SPSS.</translation>
</message>
<message>
<source>{count} rows of “{table}” end early, and their last fields were read as empty: lines {lines}.</source>
<translation>{count} filas de “{table}” terminan antes de tiempo, y sus últimos campos se leyeron como vacíos: líneas {lines}.</translation>
</message>
<message>
<source>“{table}” ends in the middle of a row, so it seems incomplete. Save it again.</source>
<translation>“{table}” termina en medio de una fila, así que el archivo parece incompleto. Vuelva a guardarlo.</translation>
</message>
<message>
<source>A row below the data of “{table}” was left out as a total or a footnote: {row}.</source>
<translation>Se excluyó una fila situada bajo los datos de “{table}”, por ser un total o una nota al pie: {row}.</translation>
</message>
<message>
<source>Line {line} of “{table}” has {count} values, but the header has {width} names: {row}. Put quotes around values that hold the separator “{separator}”, or name every field.</source>
<translation>La línea {line} de “{table}” tiene {count} valores, pero el encabezado tiene {width} nombres: {row}. Ponga entre comillas los valores que contienen el separador “{separator}”, o dé nombre a todos los campos.</translation>
</message>
<message>
<source>A row of “{table}” at or after line {line} has no end: a quote is never closed, the file is incomplete, or the row is longer than the limit of {limit} MB. Correct that row, or save the file again.</source>
<translation>Una fila de “{table}”, en la línea {line} o después, no termina: hay comillas sin cerrar, el archivo está incompleto o la fila supera el límite de {limit} MB. Corrija esa fila o vuelva a guardar el archivo.</translation>
</message>
<message>
<source>“{table}” has numbers with decimal commas or thousands marks, and they were read as such.</source>
<translation>“{table}” tiene números con coma decimal o separadores de miles, y se leyeron como tales.</translation>
</message>
<message>
<source>only some values have a percent sign. Write them all in the same way.</source>
<translation>solo algunos valores tienen el signo de porcentaje. Escríbalos todos de la misma forma.</translation>
</message>
<message>
<source>earlier rows have the decimal mark “{mark}”, but these do not: {values}. Write them all in the same way.</source>
<translation>las filas anteriores tienen el separador decimal “{mark}”, pero estas no: {values}. Escríbalas todas de la misma forma.</translation>
</message>
<message>
<source>values such as {value} were read as thousands, since other fields have the decimal mark “{mark}”.</source>
<translation>los valores como {value} se leyeron como miles, ya que otros campos usan el separador decimal “{mark}”.</translation>
</message>
<message>
<source>the point in values such as {value} was read as a decimal point. If it marks thousands, remove it.</source>
<translation>el punto de valores como {value} se leyó como punto decimal. Si separa miles, quítelo.</translation>
</message>
<message>
<source>“{file}” has Stata's format {version}, which is not known here. Save it with “saveold”.</source>
<translation>“{file}” tiene el formato {version} de Stata, que aquí no se reconoce. Guárdelo con “saveold”.</translation>
</message>
<message>
<source>“{file}” holds no Stata, SPSS, Excel, CSV or Parquet file, only: {members}. {mend}</source>
<translation>“{file}” no contiene ningún archivo de Stata, SPSS, Excel, CSV o Parquet, solo: {members}. {mend}</translation>
</message>
<message>
<source>From DHS, download the Stata or SPSS version.</source>
<translation>En DHS, descargue la versión para Stata o SPSS.</translation>
</message>
<message>
<source>“{file}” holds these tables: {members}. Unzip it and choose one, or name one when importing it.</source>
<translation>“{file}” contiene estas tablas: {members}. Descomprímalo y elija una, o indique cuál al importarlo.</translation>
</message>
<message>
<source>“{file}” holds these tables: {members}. Unzip it, or name one as “part” in read_table.</source>
<translation>“{file}” contiene estas tablas: {members}. Descomprímalo, o indique una como “part” en read_table.</translation>
</message>
<message>
<source>“{file}” is locked with a password. Unzip it first.</source>
<translation>“{file}” está protegido con contraseña. Descomprímalo primero.</translation>
</message>
<message>
<source>“{member}” was read from “{file}”.</source>
<translation>Se leyó “{member}” de “{file}”.</translation>
</message>
<message>
<source>“{file}” is incomplete or damaged. Download or save it again.</source>
<translation>“{file}” está incompleto o dañado. Vuelva a descargarlo o a guardarlo.</translation>
</message>
<message>
<source>Reading “{file}” needs the package {package}. Save the table as Stata or CSV, or install it.</source>
<translation>Para leer “{file}” se necesita el paquete {package}. Guarde la tabla como Stata o CSV, o instálelo.</translation>
</message>
<message>
<source>Cells of “{table}” that are merged down several rows give their value to each, in: {fields}.</source>
<translation>Las celdas de “{table}” combinadas en varias filas dan su valor a cada una, en: {fields}.</translation>
</message>
<message>
<source>a binary Excel workbook</source>
<translation>un libro binario de Excel</translation>
</message>
<message>
<source>“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
<translation>“{file}” no tiene la hoja “{sheet}”. Elija una de estas: {sheets}.</translation>
</message>
<message>
<source>Sheet “{sheet}” of “{file}” was read. Its sheets are: {sheets}.</source>
<translation>Se leyó la hoja “{sheet}” de “{file}”. Sus hojas son: {sheets}.</translation>
</message>
<message>
<source>a password-protected workbook, or another Office document</source>
<translation>un libro protegido con contraseña, u otro documento de Office</translation>
</message>
<message>
<source>a password-protected workbook, or one of Excel 95</source>
<translation>un libro protegido con contraseña, o uno de Excel 95</translation>
</message>
<message>
<source>Several areas have this name: {areas}. Give the parents, or choose one.</source>
<translation>Varias áreas tienen este nombre: {areas}. Indique las áreas superiores o elija una.</translation>
</message>
<message>
<source>Several areas have this name, and its parent is not known for sure.</source>
<translation>Varias áreas tienen este nombre, y no se conoce con certeza su área superior.</translation>
</message>
<message>
<source>The names refer to different kinds of area.</source>
<translation>Los nombres se refieren a distintos tipos de área.</translation>
</message>
<message>
<source>The name matches, but not the parent: {areas}.</source>
<translation>El nombre coincide, pero no el área superior: {areas}.</translation>
</message>
<message>
<source>No area has a name like this.</source>
<translation>Ningún área tiene un nombre parecido.</translation>
</message>
<message>
<source>The closest names: {areas}.</source>
<translation>Los nombres más parecidos: {areas}.</translation>
</message>
<message>
<source>The table has this name under several parents.</source>
<translation>La tabla tiene este nombre en varias áreas superiores.</translation>
</message>
<message>
<source>The table also has {names} for this area.</source>
<translation>La tabla también tiene {names} para esta área.</translation>
</message>
<message>
<source>A town and the district of the same name can be different areas.</source>
<translation>Una ciudad y el distrito del mismo nombre pueden ser áreas distintas.</translation>
</message>
<message>
<source>Covariate “{name}” has values ({values}) far from all its others, which distorts the estimates. They are in: {areas}. If that is a code for “missing”, fill in the true value. If it is real, use its logarithm.</source>
<translation>La covariable “{name}” tiene valores ({values}) muy alejados de todos los demás, lo que distorsiona las estimaciones. Están en: {areas}. Si es un código de “faltante”, escriba el valor verdadero. Si son reales, use su logaritmo.</translation>
</message>
<message>
<source>{count} rows have values ({values}) far from the survey's usual ones, which distorts the estimates. If that is a code for “missing”, empty it. If it is real, use its logarithm.</source>
<translation>{count} filas tienen valores ({values}) muy alejados de los habituales en la encuesta, lo que distorsiona las estimaciones. Si es un código de “faltante”, déjelo vacío. Si son reales, use su logaritmo.</translation>
</message>
<message>
<source>names such as {name} were read as a parent and a name.</source>
<translation>los nombres como {name} se leyeron como un área superior y un nombre.</translation>
</message>
<message>
<source>The name is empty.</source>
<translation>El nombre está vacío.</translation>
</message>
<message>
<source>no name is similar to these ids. If they are codes, also choose the field with the areas' names.</source>
<translation>ningún nombre se parece a estos ID. Si son códigos, elija también el campo con los nombres de las áreas.</translation>
</message>
<message>
<source>no name is similar to these ids. If they are codes, also give “area_name”.</source>
<translation>ningún nombre se parece a estos ID. Si son códigos, indique también “area_name”.</translation>
</message>
<message>
<source>{name} is paired with two areas. Keep one of its rows.</source>
<translation>{name} está emparejado con dos áreas. Conserve una sola de sus filas.</translation>
</message>
<message>
<source>These get no area, since their area_id is empty in the checked pairs ({count}): {names}.</source>
<translation>Estos nombres quedan sin área, porque su area_id está vacío en los pares verificados ({count}): {names}.</translation>
</message>
<message>
<source>Its area_id is empty in the checked pairs.</source>
<translation>Su area_id está vacío en los pares verificados.</translation>
</message>
<message>
<source>{count} of {total} names were matched.</source>
<translation>Se emparejaron {count} de {total} nombres.</translation>
</message>
<message>
<source>Matched by ignoring a word such as “District” ({count}): {pairs}.</source>
<translation>Emparejados al ignorar una palabra como “Distrito” ({count}): {pairs}.</translation>
</message>
<message>
<source>Matched although one letter differs ({count}): {pairs}. Check them.</source>
<translation>Emparejados aunque difiere una letra ({count}): {pairs}. Revíselos.</translation>
</message>
<message>
<source>Doubtful, and not applied ({count}): {pairs}. Fill in area_id in the table of names to review, then run again with it as the checked pairs.</source>
<translation>Dudosos y no aplicados ({count}): {pairs}. Complete area_id en la tabla de nombres por revisar y vuelva a ejecutar con ella como pares verificados.</translation>
</message>
<message>
<source>Doubtful, and not applied ({count}): {pairs}. Get them with review=True, fill in area_id, and pass that frame as “pairs”.</source>
<translation>Pares dudosos, no aplicados ({count}): {pairs}. Obténgalos con review=True, complete area_id y pase esa tabla como “pairs”.</translation>
</message>
<message>
<source>Not similar to any area's name ({count}): {pairs}.</source>
<translation>Sin parecido con el nombre de ningún área ({count}): {pairs}.</translation>
</message>
<message>
<source>{count} rows have no name, and get no area.</source>
<translation>{count} filas no tienen nombre y quedan sin área.</translation>
</message>
<message>
<source>Areas that no name matched ({count}): {areas}.</source>
<translation>Áreas que no coincidieron con ningún nombre ({count}): {areas}.</translation>
</message>
<message>
<source>model only: no sample</source>
<translation>solo modelo: sin muestra</translation>
</message>
<message>
<source>model only: no usable variance</source>
<translation>solo modelo: sin varianza utilizable</translation>
</message>
<message>
<source>model only: no estimate by group</source>
<translation>solo modelo: sin estimación por grupo</translation>
</message>
<message>
<source>model only: no sample in {parent}</source>
<translation>solo modelo: sin muestra en {parent}</translation>
</message>
<message>
<source>model only: the data on {parent} were not used</source>
<translation>solo modelo: no se usaron los datos de {parent}</translation>
</message>
<message>
<source>counted in full: no sampling error</source>
<translation>enumeración completa: sin error de muestreo</translation>
</message>
<message>
<source>one cluster: error not measured</source>
<translation>un solo conglomerado: error no medido</translation>
</message>
<message>
<source>no spread between clusters: error not measured</source>
<translation>sin dispersión entre conglomerados: error no medido</translation>
</message>
<message>
<source>too few clusters: error not measured</source>
<translation>muy pocos conglomerados: error no medido</translation>
</message>
<message>
<source>few clusters: the error is itself uncertain, so the limits may be too narrow</source>
<translation>pocos conglomerados: el propio error es incierto, así que los límites pueden ser demasiado estrechos</translation>
</message>
<message>
<source>{count} replicates give it no weight, so the error is too small</source>
<translation>{count} réplicas no le dan ningún peso, así que el error es demasiado pequeño</translation>
</message>
<message>
<source>too few cases beyond the quantile: error not measured</source>
<translation>muy pocos casos más allá del cuantil: error no medido</translation>
</message>
<message>
<source>many cases share the quantile's value: error not measured</source>
<translation>muchos casos comparten el valor del cuantil: error no medido</translation>
</message>
<message>
<source>phantom clusters in fixed_est and fixed_se</source>
<translation>conglomerados ficticios en fixed_est y fixed_se</translation>
</message>
<message>
<source>fixed_se raised to its minimum</source>
<translation>fixed_se elevado a su mínimo</translation>
</message>
<message>
<source>fixed_se is implausibly small</source>
<translation>fixed_se es inverosímilmente pequeño</translation>
</message>
<message>
<source>no degrees of freedom for t limits</source>
<translation>sin grados de libertad para los límites t</translation>
</message>
<message>
<source>direct variance repaired</source>
<translation>varianza directa corregida</translation>
</message>
<message>
<source>effective size taken from the other areas</source>
<translation>tamaño efectivo tomado de las demás áreas</translation>
</message>
<message>
<source>counted as {share:.0%} of {size:.0f} cases</source>
<translation>contada como el {share:.0%} de {size:.0f} casos</translation>
</message>
<message>
<source>counted as {share:.0%} of {size:.0f} cases, the median of the other rows</source>
<translation>contada como el {share:.0%} de {size:.0f} casos, la mediana de las demás filas</translation>
</message>
<message>
<source>the fit did not converge</source>
<translation>el ajuste no convergió</translation>
</message>
<message>
<source>no variance between areas: error likely too small</source>
<translation>sin varianza entre áreas: error probablemente demasiado pequeño</translation>
</message>
<message>
<source>limits too narrow: few clusters</source>
<translation>límites demasiado estrechos: pocos conglomerados</translation>
</message>
<message>
<source>covariates outside the sampled areas' range</source>
<translation>covariables fuera del rango de las áreas con muestra</translation>
</message>
<message>
<source>biased against the survey: se omits the bias</source>
<translation>sesgo respecto de la encuesta: “se” no lo incluye</translation>
</message>
<message>
<source>se omits the bias</source>
<translation>“se” omite el sesgo</translation>
</message>
<message>
<source>outside 0 to 1</source>
<translation>fuera del rango de 0 a 1</translation>
</message>
<message>
<source>cut off at 0 or 1</source>
<translation>truncada en 0 o 1</translation>
</message>
<message>
<source>mean outside the survey's range</source>
<translation>media fuera del rango de la encuesta</translation>
</message>
<message>
<source>not defined: too few rows, or incomes that are not positive</source>
<translation>no definido: muy pocas filas, o ingresos no positivos</translation>
</message>
<message>
<source>no census rows</source>
<translation>sin filas en el censo</translation>
</message>
<message>
<source>some areas have no census rows</source>
<translation>algunas áreas no tienen filas en el censo</translation>
</message>
<message>
<source>{percent:.2g}% of the census left out for empty values</source>
<translation>{percent:.2g}% del censo excluido por valores vacíos</translation>
</message>
<message>
<source>disaggregated from {parent}</source>
<translation>desagregada a partir de {parent}</translation>
</message>
<message>
<source>disaggregated from {parent}, so do not rank its areas</source>
<translation>desagregada a partir de {parent}, así que no ordene sus áreas</translation>
</message>
<message>
<source>no cluster placed here; uses the clusters of {parent} that have no area</source>
<translation>ningún conglomerado ubicado aquí; usa los conglomerados de {parent} que no tienen área</translation>
</message>
<message>
<source>no cluster placed here</source>
<translation>ningún conglomerado ubicado aquí</translation>
</message>
<message>
<source>covariates add nothing inside parents, so do not rank a parent's areas</source>
<translation>las covariables no aportan nada dentro de las áreas superiores: no ordene las áreas de una misma área superior</translation>
</message>
<message>
<source>the mix of groups explains {share:.0%} of the variation inside parents</source>
<translation>la composición por grupos explica el {share:.0%} de la variación dentro de las áreas superiores</translation>
</message>
<message>
<source>covariates explain {share:.0%} of the variation inside parents</source>
<translation>las covariables explican el {share:.0%} de la variación dentro de las áreas superiores</translation>
</message>
<message>
<source>at the survey's mix of predictors</source>
<translation>con la composición de predictores de la encuesta</translation>
</message>
<message>
<source>no survey row with all covariates</source>
<translation>ninguna fila de la encuesta con todas las covariables</translation>
</message>
<message>
<source>rasters far outside the clusters' range</source>
<translation>rásteres muy fuera del rango de los conglomerados</translation>
</message>
<message>
<source>rasters cover {share:.0%} of the people</source>
<translation>los rásteres cubren el {share:.0%} de la población</translation>
</message>
<message>
<source>no populated pixel with all covariates</source>
<translation>ningún píxel poblado con todas las covariables</translation>
</message>
<message>
<source>no polygon</source>
<translation>sin polígono</translation>
</message>
<message>
<source>outside the population raster</source>
<translation>fuera del ráster de población</translation>
</message>
<message>
<source>the population raster reaches {percent}% of the area</source>
<translation>el ráster de población abarca el {percent}% del área</translation>
</message>
<message>
<source>covers only part of a source area</source>
<translation>cubre solo parte de un área de origen</translation>
</message>
<message>
<source>nothing to average</source>
<translation>nada que promediar</translation>
</message>
<message>
<source>areas without a sample left out: {count}</source>
<translation>áreas sin muestra excluidas: {count}</translation>
</message>
<message>
<source>not benchmarked</source>
<translation>sin ajuste a totales</translation>
</message>
<message>
<source>no target of its own</source>
<translation>sin cifra de referencia propia</translation>
</message>
<message>
<source>projected beyond the times with data</source>
<translation>proyectada fuera de los períodos con datos</translation>
</message>
<message>
<source>between rounds: no data at this time</source>
<translation>entre rondas: sin datos en este período</translation>
</message>
<message>
<source>in {time}: {note}</source>
<translation>en {time}: {note}</translation>
</message>
<message>
<source>no clear change: the limits include 0</source>
<translation>sin cambio claro: el intervalo incluye el 0</translation>
</message>
<message>
<source>no events: error not measured</source>
<translation>sin eventos: error no medido</translation>
</message>
<message>
<source>a band has no estimate</source>
<translation>un tramo no tiene estimación</translation>
</message>
<message>
<source>repaired error used</source>
<translation>se usó el error corregido</translation>
</message>
<message>
<source>no ratio: a value may be 0 or negative</source>
<translation>razón no calculada: un valor puede ser 0 o negativo</translation>
</message>
<message>
<source>first: {note}</source>
<translation>primero: {note}</translation>
</message>
<message>
<source>second: {note}</source>
<translation>segundo: {note}</translation>
</message>
<message>
<source>fewer than {count} respondents: their figures are withheld</source>
<translation>menos de {count} encuestados: sus cifras se omiten</translation>
</message>
<message>
<source>If they are codes, empty those cells. If they are real, set {confirmed}.</source>
<translation>Si son códigos, vacíe esas celdas. Si son valores reales, active {confirmed}.</translation>
</message>
<message>
<source>“{table}” has no rows. Check its filter or selection.</source>
<translation>“{table}” no tiene filas. Revise su filtro o su selección.</translation>
</message>
<message>
<source>Field “{field}” of “{table}”: {text}</source>
<translation>Campo “{field}” de “{table}”: {text}</translation>
</message>
<message>
<source>{count} ids were matched to “{areas}” by ignoring leading zeros, case or spacing: {pairs}.</source>
<translation>{count} ID se emparejaron con “{areas}” ignorando ceros iniciales, mayúsculas o espacios: {pairs}.</translation>
</message>
<message>
<source>groups that differ only in case, spacing or leading zeros were taken as one: {pairs}.</source>
<translation>los grupos que solo difieren en mayúsculas, espacios o ceros iniciales se tomaron como uno: {pairs}.</translation>
</message>
<message>
<source>it holds no numbers, only {values}. Choose another field, or recode this one.</source>
<translation>no contiene números, solo {values}. Elija otro campo o recodifique este.</translation>
</message>
<message>
<source>these values can't be read as numbers like the rest: {values}. Correct them or empty them.</source>
<translation>estos valores no se pueden leer como números, a diferencia del resto: {values}. Corríjalos o déjelos vacíos.</translation>
</message>
<message>
<source>the comma in {values} could mark decimals or thousands. Save the numbers with a decimal point and no thousands separator.</source>
<translation>la coma de {values} podría separar decimales o miles. Guarde los números con punto decimal y sin separador de miles.</translation>
</message>
<message>
<source>values with a percent sign were divided by 100.</source>
<translation>los valores con signo de porcentaje se dividieron por 100.</translation>
</message>
<message>
<source>the footnote marks in {values} were ignored. Read the footnotes.</source>
<translation>se ignoraron las llamadas de nota en {values}. Lea las notas al pie.</translation>
</message>
<message>
<source>the word “none” was read as empty. If it means zero, replace it with 0.</source>
<translation>la palabra “none” se leyó como vacío. Si significa cero, reemplácela por 0.</translation>
</message>
<message>
<source>negative values in {count} rows: {values}. Correct them, or empty them if they mean missing.</source>
<translation>valores negativos en {count} filas: {values}. Corríjalos, o déjelos vacíos si significan dato faltante.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but {values} look like percentages. Divide them by 100.</source>
<translation>las proporciones deben estar entre 0 y 1, pero {values} parecen porcentajes. Divídalos por 100.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, and these do not: {values}. Correct them or empty them.</source>
<translation>las proporciones deben estar entre 0 y 1, y estas no lo están: {values}. Corríjalas o déjelas vacías.</translation>
</message>
<message>
<source>it holds {values}, but must say urban or rural: as 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>contiene {values}, pero debe indicar urbano o rural: como 1/0, U/R, urbano/rural, o 1/2 como en DHS.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”. Choose one of its fields: {fields}.</source>
<translation>“{table}” no tiene el campo “{field}”. Elija uno de sus campos: {fields}.</translation>
</message>
<message>
<source>it has several values at one time in these areas: {areas}. Give one for each area and time.</source>
<translation>tiene varios valores en un mismo período en estas áreas: {areas}. Indique uno por área y período.</translation>
</message>
<message>
<source>it has no value for these areas: {areas}. Give them rows too, even without an estimate.</source>
<translation>no tiene valor para estas áreas: {areas}. Agregue filas también para ellas, aun sin estimación.</translation>
</message>
<message>
<source>{count} values are missing, at {times}. The covariate is assumed to change evenly between an area's known values, and to stay the same before and after them. The limits do not allow for errors in that.</source>
<translation>faltan {count} valores, en {times}. Se supone que la covariable cambia de manera uniforme entre los valores conocidos de un área, y que no cambia antes ni después de ellos. Los límites no toman en cuenta los errores de ese supuesto.</translation>
</message>
<message>
<source>it holds {count} different times, and the limit is {limit}. Use the year of each survey.</source>
<translation>contiene {count} períodos distintos, y el límite es {limit}. Use el año de cada encuesta.</translation>
</message>
<message>
<source>it holds one time only, {time}. Add the other rounds, or leave {parameter} empty.</source>
<translation>contiene un solo período, {time}. Agregue las demás rondas o deje vacío {parameter}.</translation>
</message>
<message>
<source>these are not times: {values}. Use numbers such as 2015, spans such as 2015-16, or dates such as 2015-06-30.</source>
<translation>estos no son períodos: {values}. Use números como 2015, intervalos como 2015-16 o fechas como 2015-06-30.</translation>
</message>
<message>
<source>it holds years, but also {values}. Write every year in full, and remove rows of unknown time.</source>
<translation>contiene años, pero también {values}. Escriba completos todos los años, y quite las filas de período desconocido.</translation>
</message>
<message>
<source>each span of years was read as its midpoint: {pairs}.</source>
<translation>cada intervalo de años se leyó como su punto medio: {pairs}.</translation>
</message>
<message>
<source>dates were read as years with decimals: {pairs}.</source>
<translation>las fechas se leyeron como años con decimales: {pairs}.</translation>
</message>
<message>
<source>{parameter} can't be {value}. Give a time, such as 2015.</source>
<translation>{parameter} no puede ser {value}. Indique un período, como 2015.</translation>
</message>
<message>
<source>{parameter} can't be {value}. Choose one of the fit's times: {times}.</source>
<translation>{parameter} no puede ser {value}. Elija uno de los períodos del ajuste: {times}.</translation>
</message>
<message>
<source>it looks like a time ({values}), but was chosen as a group, so “all groups together” averages over it. If it identifies surveys or periods, choose it as {parameter} instead.</source>
<translation>parece un período ({values}), pero se eligió como grupo, así que “todos los grupos juntos” promedia sus valores. Si identifica encuestas o períodos, elíjalo en cambio como {parameter}.</translation>
</message>
<message>
<source>“{table}” has a field “time”, whose periods were pooled. To keep them separate, choose it as {time}.</source>
<translation>“{table}” tiene un campo “time”, cuyos períodos se combinaron. Para mantenerlos separados, elíjalo como {time}.</translation>
</message>
<message>
<source>{values} could be months or spans of years. Write 2001-03-15 for a date, or 2001-2003 for years.</source>
<translation>{values} podrían ser meses o intervalos de años. Escriba 2001-03-15 para una fecha, o 2001-2003 para años.</translation>
</message>
<message>
<source>“{item}” can't be read as a value. Put semicolons between values, as in 8;9, and two points in a range, as in 96..99. Write decimals with a point.</source>
<translation>“{item}” no se puede leer como un valor. Separe los valores con punto y coma, como en 8;9, y escriba un rango con dos puntos seguidos, como en 96..99. Escriba los decimales con punto.</translation>
</message>
<message>
<source>it has {count} different values, and there are {areas} areas. Choose the field that names them.</source>
<translation>tiene {count} valores distintos, y hay {areas} áreas. Elija el campo que las nombra.</translation>
</message>
<message>
<source>none of its values ({values}) is an area's id or name ({areas}). Choose other fields.</source>
<translation>ninguno de sus valores ({values}) es el ID o el nombre de un área ({areas}). Elija otros campos.</translation>
</message>
<message>
<source>2. The areas</source>
<translation>2. Las áreas</translation>
</message>
<message>
<source>Check what is proposed. Covariates help most where the sample is small.</source>
<translation>Revise lo propuesto. Las covariables ayudan más donde la muestra es pequeña.</translation>
</message>
<message>
<source>Areas to estimate</source>
<translation>Áreas que estimar</translation>
</message>
<message>
<source>Urban share</source>
<translation>Proporción urbana</translation>
</message>
<message>
<source>Survey's urban field</source>
<translation>Campo urbano de la encuesta</translation>
</message>
<message>
<source>Choose the area id: a code or name that no two areas share.</source>
<translation>Elija el ID del área: un código o nombre que no se repita entre áreas.</translation>
</message>
<message>
<source>3. The indicators</source>
<translation>3. Los indicadores</translation>
</message>
<message>
<source>Tick those to estimate, or load a sheet that lists them. Click one to change its name or coding.</source>
<translation>Marque los que desea estimar, o cargue una hoja que los liste. Haga clic en uno para cambiar su nombre o codificación.</translation>
</message>
<message>
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<source>Label</source>
<translation>Etiqueta</translation>
</message>
<message>
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<source>Tick all shown</source>
<translation>Marcar los visibles</translation>
</message>
<message>
<source>Untick all shown</source>
<translation>Desmarcar los visibles</translation>
</message>
<message>
<source>Load a sheet…</source>
<translation>Cargar una hoja…</translation>
</message>
<message>
<source>Higher</source>
<translation>Más alto</translation>
</message>
<message>
<source>Lower</source>
<translation>Más bajo</translation>
</message>
<message>
<source>Which is better</source>
<translation>Qué es mejor</translation>
</message>
<message>
<source>Tick at least one indicator.</source>
<translation>Marque al menos un indicador.</translation>
</message>
<message>
<source>“{name}” holds words: {values}. Type those that count as yes, with semicolons between them.</source>
<translation>“{name}” contiene palabras: {values}. Escriba las que cuentan como sí, separadas por punto y coma.</translation>
</message>
<message>
<source>Ticked: {count}</source>
<translation>Marcados: {count}</translation>
</message>
<message>
<source>Name in the survey</source>
<translation>Nombre en la encuesta</translation>
</message>
<message>
<source>Closest area</source>
<translation>Área más parecida</translation>
</message>
<message>
<source>Its area</source>
<translation>Su área</translation>
</message>
<message>
<source>No name has an area. Choose their areas in the list, or choose other fields.</source>
<translation>Ningún nombre tiene área. Elija sus áreas en la lista, o elija otros campos.</translation>
</message>
<message>
<source>No area</source>
<translation>Sin área</translation>
</message>
<message>
<source>All {count} of the survey's areas were found.</source>
<translation>Se encontraron las {count} áreas de la encuesta.</translation>
</message>
<message>
<source>Names without an area: {lacking} of {count}. Choose one, or their rows will count in no area.</source>
<translation>Nombres sin área: {lacking} de {count}. Elija una, o sus filas no contarán en ningún área.</translation>
</message>
<message>
<source>All {count} names have an area. Check these, which are spelt differently.</source>
<translation>Los {count} nombres tienen área. Revise estos, que se escriben distinto.</translation>
</message>
<message>
<source>Stop</source>
<translation>Detener</translation>
</message>
<message>
<source>Where the survey's rows are located</source>
<translation>Dónde se ubican las filas de la encuesta</translation>
</message>
<message>
<source>A field that names the area</source>
<translation>Un campo que nombra el área</translation>
</message>
<message>
<source>Cluster points</source>
<translation>Puntos de los conglomerados</translation>
</message>
<message>
<source>The survey's coordinates</source>
<translation>Las coordenadas de la encuesta</translation>
</message>
<message>
<source>Located by</source>
<translation>Ubicación según</translation>
</message>
<message>
<source>Field</source>
<translation>Campo</translation>
</message>
<message>
<source>Ids, or names.</source>
<translation>ID o nombres.</translation>
</message>
<message>
<source>Field of parents</source>
<translation>Campo de áreas superiores</translation>
</message>
<message>
<source>Some areas share a name. The parent area shows which is which.</source>
<translation>Algunas áreas tienen el mismo nombre. El área superior permite distinguirlas.</translation>
</message>
<message>
<source>Points</source>
<translation>Puntos</translation>
</message>
<message>
<source>Longitude or X</source>
<translation>Longitud o X</translation>
</message>
<message>
<source>Latitude or Y</source>
<translation>Latitud o Y</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Sistema de coordenadas</translation>
</message>
<message>
<source>Choose the areas.</source>
<translation>Elija las áreas.</translation>
</message>
<message>
<source>Choose the survey's field of areas, or another way to locate its rows.</source>
<translation>Elija el campo de áreas de la encuesta, u otra forma de ubicar sus filas.</translation>
</message>
<message>
<source>In a DHS or MICS file, each name needs an area of its own. Choose them in the list.</source>
<translation>En un archivo DHS o MICS, cada nombre necesita su propia área. Elíjalas en la lista.</translation>
</message>
<message>
<source>Choose the cluster points, and their field that holds the clusters' ids.</source>
<translation>Elija los puntos de los conglomerados, y el campo de estos que contiene sus ID.</translation>
</message>
<message>
<source>Cluster points need the cluster of each survey row. Go back, and choose it.</source>
<translation>Los puntos de conglomerados requieren el conglomerado de cada fila de la encuesta. Vuelva atrás y elíjalo.</translation>
</message>
<message>
<source>The points seem to belong to “{field}”, and not to “{chosen}”. Go back, and choose it.</source>
<translation>Los puntos parecen corresponder a “{field}”, y no a “{chosen}”. Vuelva atrás y elíjalo.</translation>
</message>
<message>
<source>For a DHS or MICS file, choose the cluster points of the survey's GPS file.</source>
<translation>Para un archivo DHS o MICS, elija los puntos de conglomerados del archivo GPS de la encuesta.</translation>
</message>
<message>
<source>Choose the two fields of coordinates, and their coordinate system.</source>
<translation>Elija los dos campos de coordenadas y su sistema de coordenadas.</translation>
</message>
<message>
<source>These coordinates are not in degrees. Choose their coordinate system, such as a UTM zone.</source>
<translation>Estas coordenadas no están en grados. Elija su sistema de coordenadas, como una zona UTM.</translation>
</message>
<message>
<source>6. Publish</source>
<translation>6. Publicar</translation>
</message>
<message>
<source>Give a title, and press Publish. Figures that are too uncertain to show are left out.</source>
<translation>Escriba un título y pulse Publicar. Las cifras demasiado inciertas se omiten.</translation>
</message>
<message>
<source>Publish the atlas</source>
<translation>Publicar el atlas</translation>
</message>
<message>
<source>Pictures</source>
<translation>Imágenes</translation>
</message>
<message>
<source>Make</source>
<translation>Generar</translation>
</message>
<message>
<source>Tick at least one thing to make.</source>
<translation>Marque al menos un producto que generar.</translation>
</message>
<message>
<source>Folder</source>
<translation>Carpeta</translation>
</message>
<message>
<source>Open:</source>
<translation>Abrir:</translation>
</message>
<message>
<source>5. Estimate</source>
<translation>5. Estimar</translation>
</message>
<message>
<source>Press Run. Each indicator is estimated and validated. A second run repeats only what has changed.</source>
<translation>Pulse Ejecutar. Cada indicador se estima y se valida. Una segunda ejecución solo repite lo que cambió.</translation>
</message>
<message>
<source>Run</source>
<translation>Ejecutar</translation>
</message>
<message>
<source>Make the areas add up to the survey's own figures for larger areas</source>
<translation>Ajustar las áreas a las cifras de la encuesta para áreas más grandes</translation>
</message>
<message>
<source>Choose a folder for the results.</source>
<translation>Elija una carpeta para los resultados.</translation>
</message>
<message>
<source>No indicator could be estimated. The log says why.</source>
<translation>No se pudo estimar ningún indicador. El registro indica por qué.</translation>
</message>
<message>
<source>{count} of {total} indicators are ready. Press Next to publish them.</source>
<translation>{count} de {total} indicadores están listos. Pulse Siguiente para publicarlos.</translation>
</message>
<message>
<source>4. What the sample can support</source>
<translation>4. Lo que permite la muestra</translation>
</message>
<message>
<source>Click an indicator to read its findings. Go back to correct one that has a problem.</source>
<translation>Haga clic en un indicador para leer su diagnóstico. Vuelva atrás para corregir el que tenga un problema.</translation>
</message>
<message>
<source>Check again</source>
<translation>Volver a revisar</translation>
</message>
<message>
<source>Areas without
a sample</source>
<translation>Áreas sin
muestra</translation>
</message>
<message>
<source>Areas whose own
sample is enough</source>
<translation>Áreas con muestra
propia suficiente</translation>
</message>
<message>
<source>Verdict</source>
<translation>Veredicto</translation>
</message>
<message>
<source>All times are counted together here.</source>
<translation>Aquí se cuentan juntos todos los períodos.</translation>
</message>
<message>
<source>Problem: it will be left out</source>
<translation>Problema: se excluirá</translation>
</message>
<message>
<source>Every indicator has a problem.</source>
<translation>Todos los indicadores tienen algún problema.</translation>
</message>
<message>
<source>It is checked during the run</source>
<translation>Se revisa durante la ejecución</translation>
</message>
<message>
<source>{count} of {total}</source>
<translation>{count} de {total}</translation>
</message>
<message>
<source>Too small for these areas</source>
<translation>Muy pequeña para estas áreas</translation>
</message>
<message>
<source>Direct estimates only</source>
<translation>Solo estimaciones directas</translation>
</message>
<message>
<source>A model can be fitted</source>
<translation>Se puede ajustar un modelo</translation>
</message>
<message>
<source>{verdict}; warnings: {count}</source>
<translation>{verdict}; advertencias: {count}</translation>
</message>
<message>
<source>1. The survey</source>
<translation>1. La encuesta</translation>
</message>
<message>
<source>Choose a layer or a file with a row per respondent: CSV, Excel, Stata, SPSS, or a DHS or MICS file.</source>
<translation>Elija una capa o un archivo con una fila por encuestado: CSV, Excel, Stata, SPSS, o un archivo DHS o MICS.</translation>
</message>
<message>
<source>Don't use them</source>
<translation>No usarlos</translation>
</message>
<message>
<source>Year, for several rounds</source>
<translation>Año, si hay varias rondas</translation>
</message>
<message>
<source>Choose the survey.</source>
<translation>Elija la encuesta.</translation>
</message>
<message>
<source>This is a {programme} survey: {kind}. Its weights, clusters and strata are found by their names.</source>
<translation>Es una encuesta {programme}: {kind}. Sus factores de expansión, conglomerados y estratos se reconocen por sus nombres.</translation>
</message>
<message>
<source>Fields are proposed from their names and labels. Check them against the survey's report.</source>
<translation>Los campos se proponen según sus nombres y etiquetas. Cotéjelos con el informe de la encuesta.</translation>
</message>
<message>
<source>Without a weight, all rows count the same. Most surveys have one.</source>
<translation>Sin factor de expansión, todas las filas pesan igual. La mayoría de las encuestas tienen uno.</translation>
</message>
<message>
<source>If “{field}” identifies several survey rounds, choose it as the year. Otherwise they are pooled.</source>
<translation>Si “{field}” identifica varias rondas de la encuesta, elíjalo como año. De lo contrario, se combinan.</translation>
</message>
<message>
<source>“{first}” to “{last}” seem to be replicate weights. The survey's report gives their type.</source>
<translation>Los campos “{first}” a “{last}” parecen factores replicados. El informe de la encuesta indica su tipo.</translation>
</message>
<message>
<source>Without clusters, the limits are right only if the rows were drawn one by one.</source>
<translation>Sin conglomerados, los límites solo son correctos si las filas se seleccionaron una por una.</translation>
</message>
<message>
<source>“{table}” has no rows. Choose another.</source>
<translation>“{table}” no tiene filas. Elija otra.</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Cancelado.</translation>
</message>
<message>
<source>The tool {tool} is missing. Turn on the plugin “Processing”.</source>
<translation>Falta la herramienta {tool}. Active el complemento “Procesos” (Processing).</translation>
</message>
<message>
<source>The tool failed.</source>
<translation>La herramienta falló.</translation>
</message>
<message>
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<source>File…</source>
<translation>Archivo…</translation>
</message>
<message>
<source>SmallArea assistant</source>
<translation>Asistente de SmallArea</translation>
</message>
<message>
<source>optional</source>
<translation>opcional</translation>
</message>
<message>
<source>proposed: check it</source>
<translation>propuesto: revíselo</translation>
</message>
<message>
<source>Type it, or pick it with the button at the right</source>
<translation>Escríbalo, o elíjalo con el botón de la derecha</translation>
</message>
<message>
<source>Pick from a list</source>
<translation>Elegir de una lista</translation>
</message>
<message>
<source>There is nothing to pick from. Leave it empty.</source>
<translation>No hay nada que elegir. Déjelo vacío.</translation>
</message>
<message>
<source>Choose “{parameter}” first. The list is read from it.</source>
<translation>Elija antes “{parameter}”. La lista se lee de ahí.</translation>
</message>
<message>
<source>needed with “{other}”</source>
<translation>necesario con “{other}”</translation>
</message>
<message>
<source>“{name}”</source>
<translation>“{name}”</translation>
</message>
<message>
<source>or else {others}</source>
<translation>o bien {others}</translation>
</message>
<message>
<source>needed unless the fit holds it</source>
<translation>necesario si no está en el ajuste</translation>
</message>
<message>
<source>needed for a spatial effect</source>
<translation>necesario para un efecto espacial</translation>
</message>
<message>
<source>needed unless the survey is points</source>
<translation>necesario si la encuesta no es de puntos</translation>
</message>
<message>
<source>Search</source>
<translation>Buscar</translation>
</message>
<message>
<source>direct: {value}</source>
<translation>directa: {value}</translation>
</message>
<message>
<source>{path} can't be written: {reason}. Choose another place.</source>
<translation>No se puede escribir {path}: {reason}. Elija otra ubicación.</translation>
</message>
<message>
<source>Explore estimates</source>
<translation>Explorar estimaciones</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalos</translation>
</message>
<message>
<source>Direct and model</source>
<translation>Directa y modelo</translation>
</message>
<message>
<source>Densities</source>
<translation>Densidades</translation>
</message>
<message>
<source>Ranks</source>
<translation>Posiciones</translation>
</message>
<message>
<source>Trends</source>
<translation>Tendencias</translation>
</message>
<message>
<source>There are too many areas to explore at once. Filter the layer.</source>
<translation>Hay demasiadas áreas para explorarlas a la vez. Filtre la capa.</translation>
</message>
<message>
<source>Map style</source>
<translation>Estilo del mapa</translation>
</message>
<message>
<source>Former style</source>
<translation>Estilo anterior</translation>
</message>
<message>
<source>Export plot…</source>
<translation>Exportar gráfico…</translation>
</message>
<message>
<source>Undo the slider's colours. To keep them, choose them under “Map style”.</source>
<translation>Deshace los colores del deslizador. Para conservarlos, elíjalos en “Estilo del mapa”.</translation>
</message>
<message>
<source>Selected areas: {count}</source>
<translation>Áreas seleccionadas: {count}</translation>
</message>
<message>
<source>Click or drag to select. Scroll to zoom; double-click to see all.</source>
<translation>Haga clic o arrastre para seleccionar. Use la rueda para hacer zum y doble clic para ver todo.</translation>
</message>
<message>
<source>Export plot</source>
<translation>Exportar gráfico</translation>
</message>
<message>
<source>Areas, from low to high</source>
<translation>Áreas, de menor a mayor</translation>
</message>
<message>
<source>Estimate and its limits</source>
<translation>Estimación y sus límites</translation>
</message>
<message>
<source>A long bar is an uncertain estimate. The dashed line is the threshold.</source>
<translation>Una barra larga es una estimación incierta. La línea discontinua es el umbral.</translation>
</message>
<message>
<source>Rank and its {level}% limits (1 is the highest)</source>
<translation>Posición y sus límites del {level}% (1 es el valor más alto)</translation>
</message>
<message>
<source>A bar shows the ranks that an area could have, in {count} draws.</source>
<translation>Una barra muestra las posiciones que podría tener un área, en {count} extracciones.</translation>
</message>
<message>
<source>This plot needs both a model's estimates and direct ones, and only one kind is available.</source>
<translation>Este gráfico necesita las estimaciones de un modelo y las directas, y solo hay de un tipo.</translation>
</message>
<message>
<source>On the line, the model agrees with the area's own sample.</source>
<translation>Sobre la línea, el modelo coincide con la muestra propia del área.</translation>
</message>
<message>
<source>Areas that lack either are left out: {count}.</source>
<translation>Se excluyen las áreas a las que les falta alguna de las dos: {count}.</translation>
</message>
<message>
<source>Posterior density</source>
<translation>Densidad a posteriori</translation>
</message>
<message>
<source>Density of plausible values</source>
<translation>Densidad de los valores plausibles</translation>
</message>
<message>
<source>True value</source>
<translation>Valor verdadero</translation>
</message>
<message>
<source>The higher a curve, the more likely that value is.</source>
<translation>Cuanto más alta es una curva, más probable es ese valor.</translation>
</message>
<message>
<source>The lowest, middle and highest areas. Select areas to see theirs.</source>
<translation>Las áreas con el valor más bajo, el central y el más alto. Seleccione áreas para ver sus curvas.</translation>
</message>
<message>
<source>{shown} of the {count} selected areas are drawn.</source>
<translation>Se dibujan {shown} de las {count} áreas seleccionadas.</translation>
</message>
<message>
<source>Circles are the direct estimates, with their limits.</source>
<translation>Los círculos son las estimaciones directas, con sus límites.</translation>
</message>
<message>
<source>The areas with the lowest and the highest change are coloured.</source>
<translation>Se colorean las áreas con el cambio más bajo y el más alto.</translation>
</message>
<message>
<source>No layer</source>
<translation>Ninguna capa</translation>
</message>
<message>
<source>Optional: a .saefit file</source>
<translation>Opcional: un archivo .saefit</translation>
</message>
<message>
<source>Layer</source>
<translation>Capa</translation>
</message>
<message>
<source>Choose a layer that an estimator made, or a fit.</source>
<translation>Elija una capa creada por un estimador, o un ajuste.</translation>
</message>
<message>
<source>{path} can't be opened. Choose a .saefit file.</source>
<translation>No se puede abrir {path}. Elija un archivo .saefit.</translation>
</message>
<message>
<source>The plots and the slider show the fit's estimates, which are not those in the layer.</source>
<translation>Los gráficos y el deslizador muestran las estimaciones del ajuste, que no son las de la capa.</translation>
</message>
<message>
<source>Chance above</source>
<translation>Probabilidad por encima</translation>
</message>
<message>
<source>Chance below</source>
<translation>Probabilidad por debajo</translation>
</message>
<message>
<source>Drag to colour the map by each area's chance of passing the threshold.</source>
<translation>Arrastre para colorear el mapa según la probabilidad de cada área de pasar el umbral.</translation>
</message>
<message>
<source>It starts at the mean of the areas, weighted by “{field}”.</source>
<translation>Empieza en la media de las áreas, ponderada por “{field}”.</translation>
</message>
<message>
<source>It starts at the unweighted mean of the areas.</source>
<translation>Empieza en la media no ponderada de las áreas.</translation>
</message>
<message>
<source>Enough for a direct estimate</source>
<translation>Suficiente para una estimación directa</translation>
</message>
<message>
<source>Small sample</source>
<translation>Muestra pequeña</translation>
</message>
<message>
<source>No usable variance</source>
<translation>Sin varianza utilizable</translation>
</message>
<message>
<source>No sample</source>
<translation>Sin muestra</translation>
</message>
<message>
<source>Survey well below the model (outside the 95% range)</source>
<translation>Encuesta muy por debajo del modelo (fuera del rango del 95%)</translation>
</message>
<message>
<source>Survey somewhat below the model</source>
<translation>Encuesta algo por debajo del modelo</translation>
</message>
<message>
<source>As predicted (within the 80% range)</source>
<translation>Según lo predicho (dentro del rango del 80%)</translation>
</message>
<message>
<source>Survey somewhat above the model</source>
<translation>Encuesta algo por encima del modelo</translation>
</message>
<message>
<source>Survey well above the model (outside the 95% range)</source>
<translation>Encuesta muy por encima del modelo (fuera del rango del 95%)</translation>
</message>
<message>
<source>Not scored</source>
<translation>No evaluada</translation>
</message>
<message>
<source>Very unlikely (up to 5%)</source>
<translation>Muy improbable (hasta 5%)</translation>
</message>
<message>
<source>Unlikely (5–20%)</source>
<translation>Improbable (5–20%)</translation>
</message>
<message>
<source>Unclear (20–80%)</source>
<translation>Incierto (20–80%)</translation>
</message>
<message>
<source>Likely (80–95%)</source>
<translation>Probable (80–95%)</translation>
</message>
<message>
<source>Very likely (over 95%)</source>
<translation>Muy probable (más de 95%)</translation>
</message>
<message>
<source>Inside its area</source>
<translation>Dentro de su área</translation>
</message>
<message>
<source>Snapped to the nearest area</source>
<translation>Asignado al área más cercana</translation>
</message>
<message>
<source>Moved to its parent area</source>
<translation>Movido a su área superior</translation>
</message>
<message>
<source>Not in its parent area</source>
<translation>Fuera de su área superior</translation>
</message>
<message>
<source>Outside: no area</source>
<translation>Fuera: sin área</translation>
</message>
<message>
<source>No location: no area</source>
<translation>Sin ubicación: sin área</translation>
</message>
<message>
<source>The fit {name} no longer agrees with the layer, so only the layer's fields are used.</source>
<translation>El ajuste {name} ya no concuerda con la capa, así que solo se usan los campos de la capa.</translation>
</message>
<message>
<source>The fit {name} is gone or has changed, so only the layer's fields are used.</source>
<translation>El ajuste {name} ya no existe o cambió, así que solo se usan los campos de la capa.</translation>
</message>
<message>
<source>Rural</source>
<translation>Rural</translation>
</message>
<message>
<source>Urban</source>
<translation>Urbano</translation>
</message>
<message>
<source>“{layer}” changed during the run. Run the tool again.</source>
<translation>“{layer}” cambió durante la ejecución. Vuelva a ejecutar la herramienta.</translation>
</message>
<message>
<source>“{layer}” has no coordinate system. Give it one with the tool “Assign projection”.</source>
<translation>“{layer}” no tiene sistema de coordenadas. Asígnele uno con la herramienta “Asignar proyección”.</translation>
</message>
<message>
<source>Relative error (CV)</source>
<translation>Error relativo (CV)</translation>
</message>
<message>
<source>Chance of passing a threshold</source>
<translation>Probabilidad de pasar un umbral</translation>
</message>
<message>
<source>Estimate and reliability together</source>
<translation>Estimación y confiabilidad juntas</translation>
</message>
<message>
<source>“{layer}” has no field “{field}”. Choose a layer that an estimator made.</source>
<translation>“{layer}” no tiene el campo “{field}”. Elija una capa creada por un estimador.</translation>
</message>
<message>
<source>“{layer}” has no polygons or points to colour.</source>
<translation>“{layer}” no tiene polígonos ni puntos que colorear.</translation>
</message>
<message>
<source>Below {value}: {chance}</source>
<translation>Por debajo de {value}: {chance}</translation>
</message>
<message>
<source>Above {value}: {chance}</source>
<translation>Por encima de {value}: {chance}</translation>
</message>
<message>
<source>Not known</source>
<translation>Se desconoce</translation>
</message>
<message>
<source>CV up to {value}%</source>
<translation>CV de hasta {value}%</translation>
</message>
<message>
<source>CV {low} – {high}%</source>
<translation>CV {low} – {high}%</translation>
</message>
<message>
<source>CV over {value}%</source>
<translation>CV mayor que {value}%</translation>
</message>
<message>
<source>Up to {value} points wide</source>
<translation>Amplitud de hasta {value} puntos</translation>
</message>
<message>
<source>{low} – {high} points wide</source>
<translation>Amplitud de {low} – {high} puntos</translation>
</message>
<message>
<source>Over {value} points wide</source>
<translation>Amplitud de más de {value} puntos</translation>
</message>
<message>
<source>{values}, reliable</source>
<translation>{values}, confiable</translation>
</message>
<message>
<source>{values}, use with caution</source>
<translation>{values}, usar con precaución</translation>
</message>
<message>
<source>Too unreliable to show</source>
<translation>Muy poco confiable para mostrarse</translation>
</message>
<message>
<source>{path} could not be read to its end: {reason}. Check the file.</source>
<translation>No se pudo leer {path} hasta el final: {reason}. Revise el archivo.</translation>
</message>
<message>
<source>“{table}” has cells that are merged down several rows, in: {fields}. With a selection, filter, join or edit, QGIS gives their value to the first row only. Import the file first (sae:importsurvey).</source>
<translation>“{table}” tiene celdas combinadas en varias filas, en: {fields}. Con una selección, un filtro, una unión o una edición, QGIS da su valor solo a la primera fila. Importe primero el archivo (sae:importsurvey).</translation>
</message>
<message>
<source>The field that QGIS shows as “{shown}” is “{field}” of “{table}”.</source>
<translation>El campo que QGIS muestra como “{shown}” es “{field}” de “{table}”.</translation>
</message>
<message>
<source>Input fields named like a result are kept as: {pairs}.</source>
<translation>Los campos de entrada que se llaman como un resultado se conservan como: {pairs}.</translation>
</message>
<message>
<source>A shapefile shortens long texts. This happened in: {fields}. Save a GeoPackage to keep them whole.</source>
<translation>Un shapefile acorta los textos largos. Esto ocurrió en: {fields}. Guarde un GeoPackage para conservarlos completos.</translation>
</message>
<message>
<source>The logo's file is damaged. Save the picture again, or choose another.</source>
<translation>El archivo del logotipo está dañado. Vuelva a guardar la imagen o elija otra.</translation>
</message>
<message>
<source>No font on this computer can print these: {texts}. Install a font for their script, such as Noto.</source>
<translation>Ninguna fuente de este equipo puede imprimir esto: {texts}. Instale una fuente para su escritura, como Noto.</translation>
</message>
<message>
<source>Key findings</source>
<translation>Resultados clave</translation>
</message>
<message>
<source>Area profiles</source>
<translation>Perfiles por área</translation>
</message>
<message>
<source>Tables</source>
<translation>Tablas</translation>
</message>
<message>
<source>Counts</source>
<translation>Conteos</translation>
</message>
<message>
<source>Indicators</source>
<translation>Indicadores</translation>
</message>
<message>
<source>All figures</source>
<translation>Todas las cifras</translation>
</message>
<message>
<source>For the layouts</source>
<translation>Para las composiciones</translation>
</message>
<message>
<source>Cover</source>
<translation>Portada</translation>
</message>
<message>
<source>{indicator}, by larger area</source>
<translation>{indicator}, por área superior</translation>
</message>
<message>
<source>Names and borders</source>
<translation>Nombres y límites</translation>
</message>
<message>
<source>Parent areas</source>
<translation>Áreas superiores</translation>
</message>
<message>
<source>Small map</source>
<translation>Mapa pequeño</translation>
</message>
<message>
<source>Withheld, or no estimate</source>
<translation>Omitida o sin estimación</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Límite inferior</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Límite superior</translation>
</message>
<message>
<source>Most areas have no figure that can be published, so this map shows the larger areas.</source>
<translation>La mayoría de las áreas no tiene cifra publicable; el mapa muestra las áreas superiores.</translation>
</message>
<message>
<source>in percent</source>
<translation>en porcentaje</translation>
</message>
<message>
<source>Clearly better: {count}.</source>
<translation>Claramente mejor: {count}.</translation>
</message>
<message>
<source>Clearly worse: {count}.</source>
<translation>Claramente peor: {count}.</translation>
</message>
<message>
<source>Clearly higher or lower: {count}.</source>
<translation>Claramente mayor o menor: {count}.</translation>
</message>
<message>
<source>No clear difference: {count}.</source>
<translation>Sin diferencia clara: {count}.</translation>
</message>
<message>
<source>Indicators compared with the overall figure: {count}.</source>
<translation>Indicadores comparados con la cifra general: {count}.</translation>
</message>
<message>
<source>This area</source>
<translation>Esta área</translation>
</message>
<message>
<source>This area, with its limits</source>
<translation>Esta área, con sus límites</translation>
</message>
<message>
<source>Overall figure</source>
<translation>Cifra general</translation>
</message>
<message>
<source>Range of all areas</source>
<translation>Rango de las áreas</translation>
</message>
<message>
<source>▲▼ Clearly above or below the overall figure.</source>
<translation>▲▼ Claramente sobre o bajo la cifra general.</translation>
</message>
<message>
<source>Green is better, and red is worse.</source>
<translation>Verde es mejor; rojo, peor.</translation>
</message>
<message>
<source>Limits</source>
<translation>Límites</translation>
</message>
<message>
<source>A count is the share times the population.</source>
<translation>Un conteo es la proporción multiplicada por la población.</translation>
</message>
<message>
<source>Page</source>
<translation>Página</translation>
</message>
<message>
<source>In brackets: {limits}.</source>
<translation>Entre paréntesis: {limits}.</translation>
</message>
<message>
<source>Indicators by group</source>
<translation>Indicadores por grupo</translation>
</message>
<message>
<source>{indicator}, over time</source>
<translation>{indicator}: evolución</translation>
</message>
<message>
<source>Estimates for {count:,} areas</source>
<translation>Estimaciones para {count:,} áreas</translation>
</message>
<message>
<source>Assistant: from a survey to an atlas…</source>
<translation>Asistente: de la encuesta al atlas…</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>In the Layers panel, click a layer that an estimator made. Then choose a style.</source>
<translation>En el panel Capas, haga clic en una capa creada por un estimador. Luego elija un estilo.</translation>
</message>
<message>
<source>Threshold, in percent:</source>
<translation>Umbral, en porcentaje:</translation>
</message>
<message>
<source>Threshold:</source>
<translation>Umbral:</translation>
</message>
<message>
<source>The explorer needs the Python package pyqtgraph, which can't be loaded ({reason}). The tools and the map styles work without it.</source>
<translation>El explorador necesita el paquete de Python pyqtgraph, que no se puede cargar ({reason}). Las herramientas y los estilos de mapa funcionan sin él.</translation>
</message>
<message>
<source>Open a copy in the model builder…</source>
<translation>Abrir una copia en el diseñador de modelos…</translation>
</message>
<message>
<source>Small area estimation</source>
<translation>Estimación en áreas pequeñas</translation>
</message>
<message>
<source>The tool {tool} can't be loaded: {reason}</source>
<translation>No se puede cargar la herramienta {tool}: {reason}</translation>
</message>
<message>
<source>This QGIS has Python {version}, and SmallArea needs 3.10 or later. Install QGIS 3.44 or later.</source>
<translation>Este QGIS tiene Python {version}, y SmallArea necesita 3.10 o posterior. Instale QGIS 3.44 o posterior.</translation>
</message>
<message>
<source>SmallArea needs these Python packages: {packages}. Install them for QGIS, then restart it.</source>
<translation>SmallArea necesita estos paquetes de Python: {packages}. Instálelos para QGIS y reinícielo.</translation>
</message>
<message>
<source>The Python package {package} can't be loaded ({reason}). Reinstall the package, or reinstall QGIS.</source>
<translation>No se puede cargar el paquete de Python {package} ({reason}). Reinstale el paquete, o reinstale QGIS.</translation>
</message>
<message>
<source>This QGIS has {found}, and SmallArea needs at least {needed}. Install a newer QGIS. On Linux, use Debian 13, Ubuntu 24.04 or later, or QGIS from conda-forge.</source>
<translation>Este QGIS tiene {found}, y SmallArea necesita al menos {needed}. Instale un QGIS más reciente. En Linux, use Debian 13, Ubuntu 24.04 o posterior, o el QGIS de conda-forge.</translation>
</message>
<message>
<source>1. Prepare</source>
<translation>1. Preparar</translation>
</message>
<message>
<source>2. Estimate</source>
<translation>2. Estimar</translation>
</message>
<message>
<source>3. Use</source>
<translation>3. Usar</translation>
</message>
<message>
<source>4. Simulate</source>
<translation>4. Simular</translation>
</message>
<message>
<source>Cancelled. Nothing was written.</source>
<translation>Cancelado. No se escribió nada.</translation>
</message>
<message>
<source>A file could not be read or written: {reason}. Check the disk and the path.</source>
<translation>No se pudo leer o escribir un archivo: {reason}. Revise el disco y la ruta.</translation>
</message>
<message>
<source>“{parameter}” ({name}) is empty, and the tool needs it. {help}</source>
<translation>“{parameter}” ({name}) está vacío, y la herramienta lo necesita. {help}</translation>
</message>
<message>
<source>Kind of indicator (link)</source>
<translation>Tipo de indicador (enlace)</translation>
</message>
<message>
<source>The scale on which areas are compared. Automatic uses logit for shares, and log for values that are never negative.</source>
<translation>La escala en la que se comparan las áreas. “Automático” usa logit para las proporciones, y log para los valores que nunca son negativos.</translation>
</message>
<message>
<source>A share from 0 to 1 (logit)</source>
<translation>Una proporción de 0 a 1 (logit)</translation>
</message>
<message>
<source>A rate or positive amount (log)</source>
<translation>Una tasa o cantidad positiva (log)</translation>
</message>
<message>
<source>Any amount (identity)</source>
<translation>Cualquier cantidad (identidad)</translation>
</message>
<message>
<source>A spatial effect lets neighbours resemble each other, as far as the data support this.</source>
<translation>Un efecto espacial permite que las áreas vecinas se parezcan, en la medida en que los datos lo respalden.</translation>
</message>
<message>
<source>Spatial (BYM2)</source>
<translation>Espacial (BYM2)</translation>
</message>
<message>
<source>Independent</source>
<translation>Independiente</translation>
</message>
<message>
<source>Neighbours</source>
<translation>Áreas vecinas</translation>
</message>
<message>
<source>A table with the fields “from” and “to”. Default: polygons within 10 m of each other.</source>
<translation>Una tabla con los campos “from” y “to”. Por defecto: los polígonos a no más de 10 m entre sí.</translation>
</message>
<message>
<source>Population by area and group</source>
<translation>Población por área y grupo</translation>
</message>
<message>
<source>Needed with groups: a table with the area id field, the group fields and “population”, without total rows. If it holds shares of each area, choose the population field too.</source>
<translation>Necesaria con grupos: una tabla con el campo de identificador de área, los campos de grupo y “population”, sin filas de totales. Si contiene proporciones de cada área, elija también el campo de población.</translation>
</message>
<message>
<source>Cross the group fields</source>
<translation>Cruzar los campos de grupo</translation>
</message>
<message>
<source>Gives each combination of groups, such as young women, an effect of its own.</source>
<translation>Da un efecto propio a cada combinación de grupos, como las mujeres jóvenes.</translation>
</message>
<message>
<source>Without this, textbook models and disaggregation assume the same gap between two groups everywhere.</source>
<translation>Sin esto, los modelos de libro de texto y la desagregación suponen la misma brecha entre dos grupos en todas partes.</translation>
</message>
<message>
<source>Covariates with a curved effect</source>
<translation>Covariables con efecto no lineal</translation>
</message>
<message>
<source>Numeric fields of the areas. Each gets a smooth curve, which bends only as far as the data support.</source>
<translation>Campos numéricos de las áreas. Cada uno recibe una curva suave, que se curva solo hasta donde los datos lo respaldan.</translation>
</message>
<message>
<source>Covariates whose slope varies by area</source>
<translation>Covariables cuya pendiente varía por área</translation>
</message>
<message>
<source>Numeric fields of the areas that matter more in some parts of the map. Use a spatial area effect.</source>
<translation>Campos numéricos de las áreas que importan más en algunas partes del mapa. Use un efecto de área espacial.</translation>
</message>
<message>
<source>Prior: a large spread between areas</source>
<translation>A priori: una dispersión grande entre áreas</translation>
</message>
<message>
<source>Above 0. A standard deviation on the model's scale; under the identity link, 1 is the outcome's standard deviation. Default: a prior that suits the outcome, or 1 in the textbook model.</source>
<translation>Mayor que 0. Una desviación estándar en la escala del modelo; con el enlace identidad, 1 equivale a la desviación estándar de la variable de interés. Por defecto: una distribución a priori adecuada a la variable de interés, o 1 en el modelo de libro de texto.</translation>
</message>
<message>
<source>Prior: the chance of a larger spread</source>
<translation>A priori: probabilidad de una dispersión mayor</translation>
</message>
<message>
<source>Between 0 and 1. With a large spread of 1, 0.01 says P(sigma &gt; 1) = 0.01. Default: 0.01.</source>
<translation>Entre 0 y 1. Con una dispersión grande de 1, 0.01 indica P(sigma &gt; 1) = 0.01. Por defecto: 0.01.</translation>
</message>
<message>
<source>Prior: a spatial share of the spread</source>
<translation>A priori: una proporción espacial de la dispersión</translation>
</message>
<message>
<source>Between 0 (none of it is spatial) and 1 (all of it is).</source>
<translation>Entre 0 (nada es espacial) y 1 (toda lo es).</translation>
</message>
<message>
<source>Prior: the chance of a smaller share</source>
<translation>A priori: probabilidad de una proporción menor</translation>
</message>
<message>
<source>Between 0 and 1. The defaults say P(phi &lt; 0.5) = 2/3.</source>
<translation>Entre 0 y 1. Los valores por defecto indican P(phi &lt; 0.5) = 2/3.</translation>
</message>
<message>
<source>Engine</source>
<translation>Motor</translation>
</message>
<message>
<source>Both fit the same model. PyMC is slower and must be installed, but it gives an independent check.</source>
<translation>Ambos ajustan el mismo modelo. PyMC es más lento y hay que instalarlo, pero ofrece una verificación independiente.</translation>
</message>
<message>
<source>Built-in</source>
<translation>Integrado</translation>
</message>
<message>
<source>Posterior draws</source>
<translation>Extracciones a posteriori</translation>
</message>
<message>
<source>From 100 to 100,000. More draws give more stable limits and a larger fit file.</source>
<translation>De 100 a 100 000. Más extracciones dan límites más estables y un archivo de ajuste más grande.</translation>
</message>
<message>
<source>Fine areas</source>
<translation>Áreas pequeñas</translation>
</message>
<message>
<source>The larger area that contains each area, named as in the data.</source>
<translation>El área más grande que contiene a cada área, con el mismo nombre que en los datos.</translation>
</message>
<message>
<source>People in each fine area. Needed unless the population by group counts people.</source>
<translation>Personas en cada área fina. Necesario, salvo que la población por grupo cuente personas.</translation>
</message>
<message>
<source>Fields that vary inside parents and predict the outcome. The differences between the areas of a parent depend on them.</source>
<translation>Campos que varían dentro de las áreas superiores y predicen la variable de interés. De ellos dependen las diferencias entre las áreas de un área superior.</translation>
</message>
<message>
<source>Predictors</source>
<translation>Predictores</translation>
</message>
<message>
<source>Fields that survey and census both have, with the same name. Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Campos que tienen tanto la encuesta como el censo, con el mismo nombre. Los campos numéricos se usan como cantidades, y los de texto como categorías.</translation>
</message>
<message>
<source>Predictors whose numbers are categories</source>
<translation>Predictores cuyos números son categorías</translation>
</message>
<message>
<source>Fields such as schooling coded 1 to 4, whose numbers are codes and not amounts.</source>
<translation>Campos como la escolaridad codificada de 1 a 4, cuyos números son códigos y no cantidades.</translation>
</message>
<message>
<source>Census</source>
<translation>Censo</translation>
</message>
<message>
<source>A row per household or person, with the predictors.</source>
<translation>Una fila por hogar o persona, con los predictores.</translation>
</message>
<message>
<source>Census file</source>
<translation>Archivo del censo</translation>
</message>
<message>
<source>In place of a layer: a CSV, Parquet or Stata file of any size. It is read piece by piece.</source>
<translation>En lugar de una capa: un archivo CSV, Parquet o Stata de cualquier tamaño. Se lee por partes.</translation>
</message>
<message>
<source>Area field of the census</source>
<translation>Campo de área del censo</translation>
</message>
<message>
<source>The name of the field. Default: the same as in the survey.</source>
<translation>El nombre del campo. Por defecto: el mismo que en la encuesta.</translation>
</message>
<message>
<source>Weight field of the census</source>
<translation>Campo de factor de expansión del censo</translation>
</message>
<message>
<source>The name of a field that holds the household's size, an expansion factor, or their product. Default: each row counts once.</source>
<translation>El nombre de un campo que contiene el tamaño del hogar, un factor de expansión o su producto. Por defecto: cada fila cuenta una vez.</translation>
</message>
<message>
<source>Fields of the areas, such as night lights, that serve as predictors too.</source>
<translation>Campos de las áreas, como las luces nocturnas, que también sirven de predictores.</translation>
</message>
<message>
<source>Add the census means of the predictors</source>
<translation>Agregar las medias censales de los predictores</translation>
</message>
<message>
<source>Each predictor's mean in the area becomes a predictor too. That often explains why areas differ.</source>
<translation>La media de cada predictor en el área pasa a ser también un predictor. Eso suele explicar por qué difieren las áreas.</translation>
</message>
<message>
<source>Predictors that always stay</source>
<translation>Predictores que siempre se conservan</translation>
</message>
<message>
<source>Names of predictors or covariates that the lasso may not leave out, such as “urban;age;age2”.</source>
<translation>Nombres de predictores o covariables que el lasso no puede excluir, como “urban;age;age2”.</translation>
</message>
<message>
<source>A row per household or person.</source>
<translation>Una fila por hogar o persona.</translation>
</message>
<message>
<source>Income or consumption per person, or a 0/1 or yes/no field.</source>
<translation>Ingreso o consumo per cápita, o un campo 0/1 o sí/no.</translation>
</message>
<message>
<source>For a relative line, the checks, the direct estimates and a weighted model.</source>
<translation>Para una línea relativa, las verificaciones, las estimaciones directas y un modelo ponderado.</translation>
</message>
<message>
<source>Gives a map. Default: a table of the census's areas.</source>
<translation>Permite obtener un mapa. Por defecto: una tabla de las áreas del censo.</translation>
</message>
<message>
<source>The larger area that contains each area, for the table of parents and the nation.</source>
<translation>El área más grande que contiene a cada área, para la tabla de áreas superiores y total nacional.</translation>
</message>
<message>
<source>Only for the errors of the direct estimates that are shown beside the results.</source>
<translation>Solo para los errores de las estimaciones directas que se muestran junto a los resultados.</translation>
</message>
<message>
<source>Binary model</source>
<translation>Modelo binario</translation>
</message>
<message>
<source>An amount becomes 1 below the poverty line. A 0/1 outcome gets the binary model in any case.</source>
<translation>Una cantidad pasa a ser 1 bajo la línea de pobreza. Con una variable 0/1 siempre se usa el modelo binario.</translation>
</message>
<message>
<source>The binary model gives only a share. Leave the indicator empty.</source>
<translation>El modelo binario solo da una proporción. Deje vacío el indicador.</translation>
</message>
<message>
<source>“{name}” needs simulations. Choose 50 or more.</source>
<translation>“{name}” requiere simulaciones. Elija 50 o más.</translation>
</message>
<message>
<source>The parent field was not used. Choose a place for “Parents and the nation” to get them.</source>
<translation>No se usó el campo de área superior. Elija un destino para “Áreas superiores y total nacional” para obtenerlas.</translation>
</message>
<message>
<source>Choose the census either as a layer (CENSUS) or as a file (CENSUS_FILE).</source>
<translation>Elija el censo como capa (CENSUS) o como archivo (CENSUS_FILE), de una sola forma.</translation>
</message>
<message>
<source>0/1, yes/no, a count or an amount. With trials it is the row's total, not its mean.</source>
<translation>0/1, sí/no, un conteo o una cantidad. Si hay ensayos, es el total de la fila, no su media.</translation>
</message>
<message>
<source>Kind of outcome (family)</source>
<translation>Tipo de variable de interés (familia)</translation>
</message>
<message>
<source>Automatic suits the outcome, and lets clusters vary more in some areas than in others.</source>
<translation>“Automático” se adapta a la variable de interés, y permite que los conglomerados varíen más en unas áreas que en otras.</translation>
</message>
<message>
<source>A share (beta-binomial)</source>
<translation>Una proporción (beta-binomial)</translation>
</message>
<message>
<source>A share, with no variation between clusters (binomial)</source>
<translation>Una proporción, sin variación entre conglomerados (binomial)</translation>
</message>
<message>
<source>A rate (negative binomial)</source>
<translation>Una tasa (binomial negativa)</translation>
</message>
<message>
<source>A rate, with no variation between clusters (Poisson)</source>
<translation>Una tasa, sin variación entre conglomerados (Poisson)</translation>
</message>
<message>
<source>An amount (Gaussian)</source>
<translation>Una cantidad (gaussiana)</translation>
</message>
<message>
<source>For the direct estimates, and to check the model for bias. The model uses no weights.</source>
<translation>Para las estimaciones directas y para detectar sesgos del modelo. El modelo no usa factores de expansión.</translation>
</message>
<message>
<source>Corrects for over-sampled towns: 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>Corrige el sobremuestreo urbano: 1/0, U/R, urbano/rural, o 1/2 como en DHS.</translation>
</message>
<message>
<source>Urban share of each area</source>
<translation>Proporción urbana de cada área</translation>
</message>
<message>
<source>From 0 to 1. Needed with the urban field, unless the population by group has that field too.</source>
<translation>De 0 a 1. Necesaria con el campo urbano/rural, salvo que la población por grupo también tenga ese campo.</translation>
</message>
<message>
<source>Let the urban gap differ by parent</source>
<translation>Permitir que la brecha urbano-rural varíe por área superior</translation>
</message>
<message>
<source>Without this, urban and rural places differ by the same amount everywhere on the model's scale.</source>
<translation>Sin esto, lo urbano y lo rural difieren en la misma cantidad en todas partes, en la escala del modelo.</translation>
</message>
<message>
<source>Each cluster is in one unknown area (mixture)</source>
<translation>Cada conglomerado está en una sola área desconocida (mezcla)</translation>
</message>
<message>
<source>For clusters known only by parent. Without this, such a cluster is treated as a sample of its whole parent.</source>
<translation>Para conglomerados de los que solo se conoce el área superior. Sin esto, cada uno se trata como una muestra de toda su área superior.</translation>
</message>
<message>
<source>The rasters are read at the cluster points, and the model predicts over the population rasters. Choose both of those too.</source>
<translation>Los rásteres se leen en los puntos de los conglomerados, y el modelo predice sobre los rásteres de población. Elija también esas dos entradas.</translation>
</message>
<message>
<source>Values that count as yes</source>
<translation>Valores que cuentan como sí</translation>
</message>
<message>
<source>Such as 1, or 1;2. All other values count as no. Not needed for 0/1, or for values labelled yes and no.</source>
<translation>Como 1, o 1;2. Todos los demás valores cuentan como no. No hace falta para 0/1, ni para valores con las etiquetas sí y no.</translation>
</message>
<message>
<source>Values to read as empty</source>
<translation>Valores que se leen como vacíos</translation>
</message>
<message>
<source>Such as 8;9, -9 or 9996..9998. Values labelled “don't know”, “missing” or the like are empty in any case.</source>
<translation>Como 8;9, -9 o 9996..9998. Los valores con la etiqueta “no sabe”, “faltante” o similar quedan vacíos en todo caso.</translation>
</message>
<message>
<source>Kind of outcome</source>
<translation>Tipo de variable de interés</translation>
</message>
<message>
<source>Choose a rate or an amount to say that values such as 1 and 2 are true numbers, and not answer codes.</source>
<translation>Elija una tasa o una cantidad para indicar que valores como 1 y 2 son números de verdad, y no códigos de respuesta.</translation>
</message>
<message>
<source>Share</source>
<translation>Proporción</translation>
</message>
<message>
<source>Rate or ratio</source>
<translation>Tasa o razón</translation>
</message>
<message>
<source>Amount</source>
<translation>Cantidad</translation>
</message>
<message>
<source>Categories of the outcome</source>
<translation>Categorías de la variable de interés</translation>
</message>
<message>
<source>For an outcome with several answers, whose shares must add up to 1: such as employed=1;unemployed=2;inactive=3, or * for every value. The first is mapped; the long table holds all.</source>
<translation>Para una variable con varias respuestas, cuyas proporciones deben sumar 1: por ejemplo, employed=1;unemployed=2;inactive=3, o * para todos los valores. El mapa muestra la primera; la tabla larga las contiene todas.</translation>
</message>
<message>
<source>Sums and ratios of the categories</source>
<translation>Sumas y razones de las categorías</translation>
</message>
<message>
<source>Such as active=employed+unemployed;unemployment=unemployed/active.</source>
<translation>Por ejemplo, active=employed+unemployed;unemployment=unemployed/active.</translation>
</message>
<message>
<source>Indicators of the table whose shares add up to 1: employed;unemployed;inactive.</source>
<translation>Indicadores de la tabla cuyas proporciones suman 1: employed;unemployed;inactive.</translation>
</message>
<message>
<source>Prefix of the replicate weights</source>
<translation>Prefijo de los factores replicados</translation>
</message>
<message>
<source>Such as “repwt”, for the fields repwt1 to repwt80. Errors then come from these, and need no clusters.</source>
<translation>Por ejemplo, “repwt”, para los campos repwt1 a repwt80. Los errores provienen entonces de ellos, y no requieren conglomerados.</translation>
</message>
<message>
<source>Type of replicate weights</source>
<translation>Tipo de factores replicados</translation>
</message>
<message>
<source>The survey's documentation says how they were made.</source>
<translation>La documentación de la encuesta indica cómo se construyeron.</translation>
</message>
<message>
<source>Fay's rho</source>
<translation>Rho de Fay</translation>
</message>
<message>
<source>For Fay's method: from 0 to below 1, often 0.5.</source>
<translation>Para el método de Fay: de 0 a menos de 1, a menudo 0.5.</translation>
</message>
<message>
<source>Scales of the replicates</source>
<translation>Escalas de las réplicas</translation>
</message>
<message>
<source>The factor for each replicate's squared deviation, if it differs from the usual one for this type. Give one value for all, such as 0.875, or one each, with semicolons between. JKn needs them.</source>
<translation>El multiplicador de la desviación al cuadrado de cada réplica, si difiere del habitual para este tipo. Indique un valor para todas, como 0.875, o uno para cada una, separados por punto y coma. JKn los necesita.</translation>
</message>
<message>
<source>The replicate fields are factors</source>
<translation>Los campos de réplicas son multiplicadores</translation>
</message>
<message>
<source>They average 1, and are multiplied by the survey weight.</source>
<translation>Promedian 1, y se multiplican por el factor de expansión.</translation>
</message>
<message>
<source>Degrees of freedom of the replicates</source>
<translation>Grados de libertad de las réplicas</translation>
</message>
<message>
<source>A whole number from 1 up, if the survey states it. Default: the rank of the replicate weights, minus 1.</source>
<translation>Un número entero desde 1, si la encuesta lo indica. Por defecto: el rango de la matriz de factores replicados, menos 1.</translation>
</message>
<message>
<source>Household, for one calibration factor each</source>
<translation>Hogar, para un multiplicador de calibración por hogar</translation>
</message>
<message>
<source>The household's id, if its members share one factor. No two households may have the same id.</source>
<translation>El ID del hogar, si sus miembros comparten un multiplicador. No puede haber dos hogares con el mismo ID.</translation>
</message>
<message>
<source>Fields that the weight was calibrated on</source>
<translation>Campos con los que se calibró el factor de expansión</translation>
</message>
<message>
<source>Errors then allow for the calibration, which mostly makes those of totals and large areas smaller.</source>
<translation>Los errores toman entonces en cuenta la calibración, que suele reducir los de los totales y las áreas grandes.</translation>
</message>
<message>
<source>Weight before calibration</source>
<translation>Factor de expansión antes de la calibración</translation>
</message>
<message>
<source>Give it if the survey has it.</source>
<translation>Indíquelo si la encuesta lo tiene.</translation>
</message>
<message>
<source>Second-stage unit</source>
<translation>Unidad de segunda etapa</translation>
</message>
<message>
<source>Such as the household. It matters only with a finite population correction. Default: each row.</source>
<translation>Por ejemplo, el hogar. Solo importa con una corrección por población finita. Por defecto: cada fila.</translation>
</message>
<message>
<source>Second-stage finite population correction</source>
<translation>Corrección por población finita de la segunda etapa</translation>
</message>
<message>
<source>The number of second-stage units in each cluster's population, or the fraction sampled.</source>
<translation>El número de unidades de segunda etapa en la población de cada conglomerado, o la fracción de muestreo.</translation>
</message>
<message>
<source>Strata with one cluster</source>
<translation>Estratos con un solo conglomerado</translation>
</message>
<message>
<source>One cluster can't show how its stratum varies, so a rule is needed. “Adjust” is the cautious choice: it tends to give larger errors.</source>
<translation>Un solo conglomerado no puede mostrar cómo varía su estrato, así que se necesita una regla. “Ajustar” es la opción prudente: tiende a dar errores mayores.</translation>
</message>
<message>
<source>Adjust: compare it with the mean cluster</source>
<translation>Ajustar: compararlo con el conglomerado medio</translation>
</message>
<message>
<source>Certainty: add no variance</source>
<translation>Inclusión forzosa: no agregar varianza</translation>
</message>
<message>
<source>Average: add as much as other strata</source>
<translation>Promedio: agregar tanta como los demás estratos</translation>
</message>
<message>
<source>Refuse to run</source>
<translation>No ejecutar</translation>
</message>
<message>
<source>“{output}” would overwrite “{other}” in {path}. Choose another file for it.</source>
<translation>“{output}” sobrescribiría “{other}” en {path}. Elija otro archivo para esa salida.</translation>
</message>
<message>
<source>survey, weighted, mean, share, prevalence, ratio, total, standard error, design effect, domain</source>
<translation>encuesta, ponderado, media, proporción, prevalencia, razón, total, error estándar, efecto de diseño, dominio</translation>
</message>
<message>
<source>Estimates each area from its own sample alone, with errors that allow for weights, strata and clusters.

Where every area has a large sample, these are the figures to publish. Where samples are small, pass the result to a Fay-Herriot model.

Give it the whole survey. To estimate for women only, choose a group field rather than filter the rows: errors depend on all of the design.</source>
<translation>Estima cada área solo con su propia muestra, con errores que toman en cuenta los factores de expansión, los estratos y los conglomerados.

Si todas las áreas tienen una muestra grande, estas son las cifras que debe publicar. Si las muestras son pequeñas, pase el resultado a un modelo Fay-Herriot.

Use la encuesta completa. Para estimar solo para las mujeres, elija un campo de grupo en lugar de filtrar las filas: los errores dependen de todo el diseño muestral.</translation>
</message>
<message>
<source>Outcomes</source>
<translation>Variables de interés</translation>
</message>
<message>
<source>0/1, yes/no, counts or amounts. The first is mapped, and the long table holds them all.</source>
<translation>0/1, sí/no, conteos o cantidades. La primera se lleva al mapa, y la tabla larga las contiene todas.</translation>
</message>
<message>
<source>Holds the areas' ids. Leave it empty for one national figure.</source>
<translation>Contiene los ID de las áreas. Déjelo vacío para obtener una sola cifra nacional.</translation>
</message>
<message>
<source>Gives a map, with a row for unsampled areas too.</source>
<translation>Permite obtener un mapa, con una fila también para las áreas sin muestra.</translation>
</message>
<message>
<source>Repair zero variances, for models</source>
<translation>Corregir las varianzas nulas, para modelos</translation>
</message>
<message>
<source>An area with one cluster, or a share of 0 or 1, shows no error, and a model would treat it as exact. This adds the fields fixed_est and fixed_se, in which such areas get an extra, average cluster (a phantom cluster). It never changes estimate and se.</source>
<translation>Un área con un solo conglomerado, o con una proporción de 0 o 1, no muestra error, y un modelo la trataría como exacta. Esto agrega los campos fixed_est y fixed_se, en los que esas áreas reciben un conglomerado promedio adicional (un conglomerado ficticio). Nunca cambia los campos estimate y se.</translation>
</message>
<message>
<source>Lets the repair treat urban and rural clusters separately: 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>Permite que la corrección trate por separado los conglomerados urbanos y rurales: 1/0, U/R, urban/rural, o 1/2 como en DHS.</translation>
</message>
<message>
<source>Repair every area</source>
<translation>Corregir todas las áreas</translation>
</message>
<message>
<source>Extends the repair to areas that have a variance of their own.</source>
<translation>Extiende la corrección a las áreas que tienen varianza propia.</translation>
</message>
<message>
<source>Minimum for repaired errors</source>
<translation>Mínimo para los errores corregidos</translation>
</message>
<message>
<source>An area that resembles the average cluster still gets a tiny error from the repair. This raises it to what a sample of that size should give.</source>
<translation>Un área parecida al conglomerado promedio sigue teniendo un error diminuto tras la corrección. Esto lo eleva al que debería dar una muestra de ese tamaño.</translation>
</message>
<message>
<source>Sets the scale of the limits, and never changes an estimate or its error. Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else with trials as a rate or ratio.</source>
<translation>Define la escala de los límites, y nunca cambia una estimación ni su error. “Automático” trata como proporción los valores 0/1, o los eventos enteros dentro de ensayos enteros. Trata cualquier otro caso con ensayos como tasa o razón.</translation>
</message>
<message>
<source>Share (logit limits)</source>
<translation>Proporción (límites logit)</translation>
</message>
<message>
<source>Rate or ratio (log limits)</source>
<translation>Tasa o razón (límites logarítmicos)</translation>
</message>
<message>
<source>Amount (symmetric limits)</source>
<translation>Cantidad (límites simétricos)</translation>
</message>
<message>
<source>Limits from Student's t</source>
<translation>Límites con la t de Student</translation>
</message>
<message>
<source>Widens the limits of areas with few clusters. Degrees of freedom are an area's number of clusters minus its number of strata.</source>
<translation>Amplía los límites de las áreas con pocos conglomerados. Los grados de libertad son el número de conglomerados de un área menos su número de estratos.</translation>
</message>
<message>
<source>Limits of shares</source>
<translation>Límites de las proporciones</translation>
</message>
<message>
<source>Korn-Graubard and Wilson limits suit rare outcomes, and exist at 0 and 1. Both use Student's t.</source>
<translation>Los límites de Korn-Graubard y de Wilson son adecuados para eventos poco frecuentes, y existen en 0 y 1. Ambos usan la t de Student.</translation>
</message>
<message>
<source>Logit</source>
<translation>Logit</translation>
</message>
<message>
<source>Korn-Graubard</source>
<translation>Korn-Graubard</translation>
</message>
<message>
<source>Wilson</source>
<translation>Wilson</translation>
</message>
<message>
<source>Quantiles</source>
<translation>Cuantiles</translation>
</message>
<message>
<source>Such as 0.2;0.5. Each amount also gets indicators such as income_q20 and income_q50, with Woodruff limits.</source>
<translation>Por ejemplo, 0.2;0.5. Cada cantidad recibe también indicadores como income_q20 e income_q50, con límites de Woodruff.</translation>
</message>
<message>
<source>Calculate quantiles under each replicate weight</source>
<translation>Calcular los cuantiles con cada factor replicado</translation>
</message>
<message>
<source>Gives their errors in place of Woodruff's method. It does not suit jackknife weights.</source>
<translation>Da sus errores en lugar del método de Woodruff. No es adecuado para factores jackknife.</translation>
</message>
<message>
<source>The layer holds the first outcome, all groups together. Save the long table for the rest.</source>
<translation>La capa contiene la primera variable de interés, con todos los grupos juntos. Guarde la tabla larga para obtener el resto.</translation>
</message>
<message>
<source>Direct poverty indicators</source>
<translation>Indicadores directos de pobreza</translation>
</message>
<message>
<source>income, consumption, headcount, gap, severity, fgt, gini, quintile, quantile, median, inequality</source>
<translation>ingreso, consumo, incidencia, brecha, severidad, fgt, gini, quintil, cuantil, mediana, desigualdad</translation>
</message>
<message>
<source>Measures poverty and inequality in each area from its own sample alone: the headcount, mean, gap, severity, Gini, quintile share ratio and five quantiles.

Use it for areas with a large sample, as the input of a Fay-Herriot model, or to check a poverty map. The errors allow for weights, strata and clusters. The layer holds one indicator, and the long table all.

If rows are households and you want to count people, multiply the weight by the household's size first.</source>
<translation>Mide la pobreza y la desigualdad de cada área solo con su propia muestra: incidencia, media, brecha, severidad, Gini, razón de quintiles y cinco cuantiles.

Úsela para áreas con una muestra grande, como entrada de un modelo Fay-Herriot o para verificar un mapa de pobreza. Los errores toman en cuenta los factores de expansión, los estratos y los conglomerados. La capa contiene un indicador, y la tabla larga, todos.

Si las filas son hogares y quiere contar personas, multiplique antes el factor de expansión por el tamaño del hogar.</translation>
</message>
<message>
<source>A row per person or household.</source>
<translation>Una fila por persona u hogar.</translation>
</message>
<message>
<source>Income or consumption</source>
<translation>Ingreso o consumo</translation>
</message>
<message>
<source>Per person, or per adult equivalent.</source>
<translation>Per cápita, o por adulto equivalente.</translation>
</message>
<message>
<source>For the errors of the Gini, the quintile share ratio, quantiles and a relative line. 0 skips them.</source>
<translation>Para los errores del Gini, la razón de quintiles, los cuantiles y una línea relativa. Con 0 se omiten.</translation>
</message>
<message>
<source>Disaggregate published estimates</source>
<translation>Desagregar estimaciones publicadas</translation>
</message>
<message>
<source>downscale, areal disaggregation, province to district, Fay-Herriot, area-level, bayesian</source>
<translation>reducción de escala, desagregación espacial, provincia a distrito, departamento a municipio, Fay-Herriot, nivel de área, bayesiano</translation>
</message>
<message>
<source>Estimates fine areas, such as districts, from the estimates and errors of their provinces.

Use it when only figures for larger areas are published. The model describes the fine areas, and their population-weighted means must match each parent's figure within its error.

The data do not show how the areas of one parent differ. Those differences come from covariates, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's own precision.</source>
<translation>Estima áreas pequeñas, como distritos, a partir de las estimaciones y los errores de sus provincias.

Úsela cuando solo se publican cifras de áreas más grandes. El modelo describe las áreas pequeñas, y sus medias ponderadas por población deben coincidir con la cifra de cada área superior, dentro de su error.

Los datos no muestran cómo difieren las áreas de una misma área superior. Esas diferencias provienen de las covariables, la composición por grupos y el suavizado. El registro indica qué parte de ellas explican las covariables. Si dice que no aportan nada, no ordene las áreas de una misma área superior ni les asigne recursos con estas estimaciones, sea cual sea su marca de calidad: la marca solo califica la precisión de cada estimación.</translation>
</message>
<message>
<source>Parent of each direct estimate</source>
<translation>Área superior de cada estimación directa</translation>
</message>
<message>
<source>Holds the values of the parent field.</source>
<translation>Contiene los valores del campo de área superior.</translation>
</message>
<message>
<source>Disaggregate a survey</source>
<translation>Desagregar una encuesta</translation>
</message>
<message>
<source>downscale, areal disaggregation, no GPS, cluster-level, beta-binomial, MRP, mixture, bayesian</source>
<translation>reducción de escala, desagregación espacial, sin GPS, nivel de conglomerado, beta-binomial, MRP, mezcla, bayesiano</translation>
</message>
<message>
<source>Estimates fine areas, such as districts, from clusters of which only the province is known.

Use it when the survey has no coordinates and no district field. The model describes the fine areas, and their population-weighted means must match the clusters of each parent.

The data do not show how the areas of one parent differ. Those differences come from covariates, the urban share, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's own precision.</source>
<translation>Estima áreas pequeñas, como distritos, a partir de conglomerados de los que solo se conoce la provincia.

Úsela cuando la encuesta no tiene coordenadas ni campo de distrito. El modelo describe las áreas pequeñas, y sus medias ponderadas por población deben concordar con los conglomerados de cada área superior.

Los datos no muestran cómo difieren las áreas de una misma área superior. Esas diferencias provienen de las covariables, la proporción urbana, la composición por grupos y el suavizado. El registro indica qué parte de ellas explican las covariables. Si dice que no aportan nada, no ordene las áreas de una misma área superior ni les asigne recursos con estas estimaciones, sea cual sea su marca de calidad: la marca solo califica la precisión de cada estimación.</translation>
</message>
<message>
<source>Parent of each survey row</source>
<translation>Área superior de cada fila de la encuesta</translation>
</message>
<message>
<source>Poverty map from a census (EBP)</source>
<translation>Mapa de pobreza a partir de un censo (EBP)</translation>
</message>
<message>
<source>empirical best predictor, poverty mapping, census, ELL, headcount, gini, nested error, logistic</source>
<translation>mejor predictor empírico, mapas de pobreza, censo, ELL, incidencia, gini, errores anidados, logístico</translation>
</message>
<message>
<source>Estimates poverty and inequality in every area, by predicting each census household's income.

Use it when a survey measures income or consumption, and a census of about the same date has predictors that were asked in the same way. Areas without a sample are estimated too. A 0/1 outcome gets a logistic model, and its share is estimated.

The model (Molina and Rao 2010) assumes that transformed income is normal, with an effect for each area, and for each cluster if you name their field. Read the log before the map: it checks normality, the weights, and the predictors against the census. If outliers remain under every transformation, compare with M-quantile estimates.</source>
<translation>Estima la pobreza y la desigualdad en todas las áreas, prediciendo el ingreso de cada hogar del censo.

Úsela cuando una encuesta mide el ingreso o el consumo, y un censo de fecha cercana tiene predictores que se preguntaron de la misma forma. También se estiman las áreas sin muestra. Para una variable 0/1 se usa un modelo logístico y se estima su proporción.

El modelo (Molina and Rao 2010) supone que el ingreso transformado es normal, con un efecto para cada área, y para cada conglomerado si indica su campo. Lea el registro antes que el mapa: verifica la normalidad, los factores de expansión y los predictores frente al censo. Si quedan valores atípicos con todas las transformaciones, compare con las estimaciones por M-cuantiles.</translation>
</message>
<message>
<source>Gives each cluster an effect. Without it, limits are too narrow.</source>
<translation>Da un efecto a cada conglomerado. Sin este campo, los límites son demasiado estrechos.</translation>
</message>
<message>
<source>Cluster field of the census</source>
<translation>Campo de conglomerado del censo</translation>
</message>
<message>
<source>The name of the field, if the census has the survey's cluster codes. The model does not need it.</source>
<translation>El nombre del campo, si el censo tiene los códigos de conglomerado de la encuesta. El modelo no lo necesita.</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformación</translation>
</message>
<message>
<source>Brings incomes closer to normal. Automatic uses normal scores, and transforms them back so that the model matches the survey's incomes. In the textbook model it is Box-Cox.</source>
<translation>Acerca los ingresos a la normalidad. “Automático” usa puntajes normales y los devuelve a su escala de modo que el modelo concuerde con los ingresos de la encuesta. En el modelo de libro de texto es Box-Cox.</translation>
</message>
<message>
<source>Predictors of the variance</source>
<translation>Predictores de la varianza</translation>
</message>
<message>
<source>Fields of both survey and census, such as urban, that predict how much incomes vary (the alpha model).</source>
<translation>Campos de la encuesta y del censo, como urban, que predicen cuánto varían los ingresos (el modelo alfa).</translation>
</message>
<message>
<source>Use the survey's weights in the model</source>
<translation>Usar los factores de expansión en el modelo</translation>
</message>
<message>
<source>Tick this if the test in the log says that the weights matter.</source>
<translation>Marque esto si la prueba del registro indica que los factores de expansión importan.</translation>
</message>
<message>
<source>Bootstrap replicates</source>
<translation>Réplicas bootstrap</translation>
</message>
<message>
<source>They give the errors. Use 200 to publish, and 0 to skip them.</source>
<translation>Dan los errores. Use 200 para publicar y 0 para omitirlos.</translation>
</message>
<message>
<source>Simulations</source>
<translation>Simulaciones</translation>
</message>
<message>
<source>From 0 to 10,000, for the Gini, the quintile share ratio and the quantiles. 0 leaves these out, and is far quicker. Headcount, mean, gap and severity are exact and need none.</source>
<translation>De 0 a 10 000, para el Gini, la razón de quintiles y los cuantiles. Con 0 se omiten y es mucho más rápido. La incidencia, la media, la brecha y la severidad son exactas y no las necesitan.</translation>
</message>
<message>
<source>Census weights count households</source>
<translation>Los factores de expansión del censo cuentan hogares</translation>
</message>
<message>
<source>Tick this if a census row represents several similar households, so that each gets its own income. Otherwise all the people of a row share one income, as in one household.</source>
<translation>Marque esto si una fila del censo representa a varios hogares similares, para que cada uno reciba su propio ingreso. De lo contrario, todas las personas de una fila comparten un ingreso, como en un solo hogar.</translation>
</message>
<message>
<source>Parents and the nation</source>
<translation>Áreas superiores y total nacional</translation>
</message>
<message>
<source>Every indicator for each parent and for the nation (ALL). A Gini can't be added up afterwards.</source>
<translation>Todos los indicadores de cada área superior y del país (ALL). Un Gini no se puede agregar después.</translation>
</message>
<message>
<source>Transformations compared</source>
<translation>Comparación de transformaciones</translation>
</message>
<message>
<source>A row for each, with its likelihood, R2 and the shape of its residuals.</source>
<translation>Una fila para cada una, con su verosimilitud, su R2 y la forma de sus residuos.</translation>
</message>
<message>
<source>Predictors compared</source>
<translation>Comparación de predictores</translation>
</message>
<message>
<source>A row for each, with its mean and spread in the survey and in the census.</source>
<translation>Una fila para cada uno, con su media y su dispersión en la encuesta y en el censo.</translation>
</message>
<message>
<source>Influential rows and areas</source>
<translation>Filas y áreas influyentes</translation>
</message>
<message>
<source>The rows and areas that change the coefficients most. Check them. This table names survey rows, so do not publish it.</source>
<translation>Las filas y las áreas que más cambian los coeficientes. Revíselas. Esta tabla identifica filas de la encuesta, así que no la publique.</translation>
</message>
<message>
<source>{name} was not written: this model has nothing to compare.</source>
<translation>No se escribió {name}: este modelo no tiene nada que comparar.</translation>
</message>
<message>
<source>Estimate areas from a survey (guided)</source>
<translation>Estimar áreas a partir de una encuesta (guiado)</translation>
</message>
<message>
<source>start here, automatic, small area estimation, district, prevalence, map, report, choose a model</source>
<translation>empezar aquí, automático, estimación en áreas pequeñas, distrito, municipio, prevalencia, mapa, informe, elegir un modelo</translation>
</message>
<message>
<source>Turns a survey and a layer of areas into a checked map and a report. Start here.

It places the clusters, checks the sample, fits the models that suit the sample, tests each on areas that it leaves out, and chooses one. The report says which, and why.

Give it the whole survey, with its weights, clusters and strata. Covariates help most where the sample is small. If the survey over-samples towns, as most do, also give the urban field and each area's urban share.</source>
<translation>Convierte una encuesta y una capa de áreas en un mapa verificado y un informe. Empiece aquí.

Ubica los conglomerados, revisa la muestra, ajusta los modelos que convienen para ella, prueba cada uno en áreas que excluye y elige uno. El informe dice cuál y por qué.

Use la encuesta completa, con sus factores de expansión, conglomerados y estratos. Las covariables ayudan más donde la muestra es pequeña. Si la encuesta sobremuestrea las zonas urbanas, como la mayoría, indique también el campo urbano/rural y la proporción urbana de cada área.</translation>
</message>
<message>
<source>The chosen method</source>
<translation>Método elegido</translation>
</message>
<message>
<source>guided</source>
<translation>guiado</translation>
</message>
<message>
<source>{indicator} by {parent}</source>
<translation>{indicator} por {parent}</translation>
</message>
<message>
<source>area-level, smooth, bayesian, bym2, spatial, prevalence, shrinkage</source>
<translation>nivel de área, suavizar, bayesiano, bym2, espacial, prevalencia, contracción</translation>
</message>
<message>
<source>Improves imprecise direct estimates, and predicts the areas that have none.

Use it when you have an estimate and a standard error for most areas. Each area's estimate also uses covariates, its neighbours and the overall level. The less precise its direct estimate is, the more these count. The survey's design is taken into account through the direct estimates.

The model is Bayesian (Fay and Herriot 1979; Riebler et al. 2016). It checks its own convergence, and warns if it has not converged.</source>
<translation>Mejora las estimaciones directas imprecisas y predice las áreas que no las tienen.

Úsela cuando tenga una estimación y un error estándar para la mayoría de las áreas. La estimación de cada área usa también las covariables, sus vecinas y el nivel general. Cuanto menos precisa es su estimación directa, más cuentan estos. El diseño muestral se toma en cuenta a través de las estimaciones directas.

El modelo es bayesiano (Fay and Herriot 1979; Riebler et al. 2016). Verifica su propia convergencia y avisa si no ha convergido.</translation>
</message>
<message>
<source>The areas to estimate, sampled or not. Default: those of the table.</source>
<translation>Las áreas por estimar, con o sin muestra. Por defecto: las de la tabla.</translation>
</message>
<message>
<source>Former or larger areas</source>
<translation>Áreas antiguas o más grandes</translation>
</message>
<message>
<source>For old rounds that name provinces, or districts that were later split: the fields that say which former area contained each current area. Needs the population.</source>
<translation>Para rondas antiguas que nombran provincias, o distritos que luego se dividieron: los campos que indican qué área antigua contenía a cada área actual. Requiere la población.</translation>
</message>
<message>
<source>Lets small areas vary more than large ones. The fit keeps it, to aggregate the estimates later.</source>
<translation>Permite que las áreas pequeñas varíen más que las grandes. El ajuste la conserva, para agregar después las estimaciones.</translation>
</message>
<message>
<source>Fay-Herriot EBLUP</source>
<translation>EBLUP de Fay-Herriot</translation>
</message>
<message>
<source>area-level, classical, frequentist, reml, arcsine, sar, spatial, smoothing, gvf, stepwise, rao-yu, robust</source>
<translation>nivel de área, clásico, frecuentista, reml, arcoseno, sar, espacial, suavizado, gvf, por pasos, rao-yu, robusto</translation>
</message>
<message>
<source>Smooths direct estimates with the classical area-level model, and predicts the areas that have none.

Use it when you have an estimate and a standard error for a few dozen areas or more, and covariates for all, and your office publishes frequentist figures. With few areas, or if the variance between areas is estimated at zero, the Bayesian “Fay-Herriot model” gives more realistic errors.

The log reports Brown's test and checks of the residuals (Fay and Herriot 1979; Rao and Molina 2015).</source>
<translation>Suaviza las estimaciones directas con el modelo clásico a nivel de área y predice las áreas que no las tienen.

Úsela cuando tenga una estimación y un error estándar para algunas decenas de áreas o más, y covariables para todas, y su oficina publique cifras frecuentistas. Con pocas áreas, o si la varianza entre áreas se estima en cero, el “Modelo Fay-Herriot” bayesiano da errores más realistas.

El registro presenta la prueba de Brown y las verificaciones de los residuos (Fay and Herriot 1979; Rao and Molina 2015).</translation>
</message>
<message>
<source>Scale of the model</source>
<translation>Escala del modelo</translation>
</message>
<message>
<source>Results are always in the outcome's own unit, corrected for the bias of transforming back.</source>
<translation>Los resultados siempre están en la unidad de la variable de interés, corregidos por el sesgo de la transformación inversa.</translation>
</message>
<message>
<source>Natural: any amount</source>
<translation>Natural: cualquier cantidad</translation>
</message>
<message>
<source>Log: a positive, skewed amount</source>
<translation>Logarítmica: una cantidad positiva y asimétrica</translation>
</message>
<message>
<source>Arcsine: a share from 0 to 1</source>
<translation>Arcoseno: una proporción de 0 a 1</translation>
</message>
<message>
<source>Smooth the sampling variances</source>
<translation>Suavizar las varianzas muestrales</translation>
</message>
<message>
<source>Replaces each variance by what its sample size suggests. Use it where samples are small.</source>
<translation>Reemplaza cada varianza por la que sugiere su tamaño de muestra. Úselo si las muestras son pequeñas.</translation>
</message>
<message>
<source>Spatial model (SAR)</source>
<translation>Modelo espacial (SAR)</translation>
</message>
<message>
<source>Lets neighbours resemble each other. It needs polygons, or a table of neighbours.</source>
<translation>Permite que las áreas vecinas se parezcan. Requiere polígonos o una tabla de áreas vecinas.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Método de ajuste</translation>
</message>
<message>
<source>ML underestimates the variance between areas when there are few areas. Adjusted REML never estimates it at zero.</source>
<translation>ML subestima la varianza entre áreas cuando hay pocas áreas. El REML ajustado nunca la estima en cero.</translation>
</message>
<message>
<source>Adjusted REML</source>
<translation>REML ajustado</translation>
</message>
<message>
<source>Robust fit: Huber's constant</source>
<translation>Ajuste robusto: constante de Huber</translation>
</message>
<message>
<source>Give 1.345 to stop a few outlying areas from distorting the model. Default: no robust fit.</source>
<translation>Indique 1.345 para evitar que unas pocas áreas atípicas distorsionen el modelo. Por defecto: sin ajuste robusto.</translation>
</message>
<message>
<source>Standard errors of the covariates</source>
<translation>Errores estándar de las covariables</translation>
</message>
<message>
<source>For covariates that come from another survey: a field for each, in their order. List the exact covariates last.</source>
<translation>Para covariables que provienen de otra encuesta: un campo por cada una, en su orden. Ponga al final las covariables exactas.</translation>
</message>
<message>
<source>Automatic uses type II, an autoregression, where there are three times or more.</source>
<translation>“Automático” usa el tipo II, una autorregresión, cuando hay tres períodos o más.</translation>
</message>
<message>
<source>The overall level. It is rarely left out.</source>
<translation>El nivel general. Rara vez se excluye.</translation>
</message>
<message>
<source>Errors from the bootstrap</source>
<translation>Errores por bootstrap</translation>
</message>
<message>
<source>Without this, errors come from a formula wherever there is one.</source>
<translation>Sin esto, los errores provienen de una fórmula, siempre que exista.</translation>
</message>
<message>
<source>For bootstrap errors, and for the draws that are used to aggregate the fit. 0 skips the bootstrap.</source>
<translation>Para los errores bootstrap y para las extracciones con las que se agrega el ajuste. Con 0 se omite el bootstrap.</translation>
</message>
<message>
<source>Sets the variance on the arcsine scale. Default: “n_eff” if there is one, else from the error.</source>
<translation>Define la varianza en la escala arcoseno. Por defecto: “n_eff” si existe; si no, se deduce del error.</translation>
</message>
<message>
<source>Used to smooth the variances. Default: “n_obs”, else the effective sample size, else “n”.</source>
<translation>Se usa para suavizar las varianzas. Por defecto: “n_obs”; si no, el tamaño de muestra efectivo; si no, “n”.</translation>
</message>
<message>
<source>Saved in the fit, and used to aggregate the estimates.</source>
<translation>Se guarda en el ajuste y se usa para agregar las estimaciones.</translation>
</message>
<message>
<source>Geostatistical surface</source>
<translation>Superficie geoestadística</translation>
</message>
<message>
<source>model-based geostatistics, kriging, matern, prevalence map, raster, pixel, points, bayesian, SPDE</source>
<translation>geoestadística basada en modelos, kriging, matern, mapa de prevalencia, ráster, píxel, puntos, bayesiano, SPDE</translation>
</message>
<message>
<source>Maps an indicator continuously from the survey's cluster points, and averages that map over any areas.

Use it when clusters have coordinates and you want a surface, or estimates for boundaries that the survey did not use. Places resemble the clusters near them, over a distance (the range) that the data decide. Far from all clusters the surface depends on the covariates, and its band “se” grows.

Give a population raster, so that an area's estimate is about its people and not its land. The model uses no survey weights: if towns were over-sampled, choose the urban field and an urban raster.</source>
<translation>Genera un mapa continuo de un indicador a partir de los puntos de los conglomerados de la encuesta, y lo promedia en las áreas que se quiera.

Úsela cuando los conglomerados tienen coordenadas y quiere una superficie, o estimaciones para límites que la encuesta no usó. Los lugares se parecen a los conglomerados cercanos, hasta una distancia (el alcance) que determinan los datos. Lejos de todos los conglomerados, la superficie depende de las covariables y su banda “se” aumenta.

Indique un ráster de población, para que la estimación de un área se refiera a sus habitantes y no a su territorio. El modelo no usa factores de expansión: si hubo sobremuestreo urbano, elija el campo urbano/rural y un ráster urbano.</translation>
</message>
<message>
<source>A row per respondent, or per cluster when trials are given. Points, or a plain table.</source>
<translation>Una fila por encuestado, o por conglomerado si se indican ensayos. Puntos o una tabla simple.</translation>
</message>
<message>
<source>The nugget lets neighbouring clusters differ, so binomial and Poisson are usually enough.</source>
<translation>El efecto pepita permite que los conglomerados vecinos difieran, así que la binomial y la Poisson suelen bastar.</translation>
</message>
<message>
<source>A share (binomial)</source>
<translation>Una proporción (binomial)</translation>
</message>
<message>
<source>A rate (Poisson)</source>
<translation>Una tasa (Poisson)</translation>
</message>
<message>
<source>Needed with cluster points. Default: each row with trials, or else each location.</source>
<translation>Necesario con los puntos de los conglomerados. Por defecto: cada fila si hay ensayos; si no, cada ubicación.</translation>
</message>
<message>
<source>The surface covers these areas, and each gets its mean. Default: the clusters' surroundings.</source>
<translation>La superficie cubre estas áreas, y cada una recibe su media. Por defecto: el entorno de los conglomerados.</translation>
</message>
<message>
<source>Predictors known only at the clusters</source>
<translation>Predictores conocidos solo en los conglomerados</translation>
</message>
<message>
<source>Fields of the survey. They improve the clusters' own estimates, but can't vary across the surface.</source>
<translation>Campos de la encuesta. Mejoran las estimaciones de los propios conglomerados, pero no pueden variar en la superficie.</translation>
</message>
<message>
<source>Averages the rasters over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.</source>
<translation>Promedia los rásteres en 2 km (urbano) o hasta 10 km (rural). Desactívelo si las ubicaciones son las reales.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Umbral</translation>
</message>
<message>
<source>Adds the band “p_exceed”: the chance of being above this value. For a share, 0.2 means 20%.</source>
<translation>Agrega la banda “p_exceed”: la probabilidad de superar este valor. En una proporción, 0.2 significa 20%.</translation>
</message>
<message>
<source>Pixel size (metres)</source>
<translation>Tamaño de píxel (metros)</translation>
</message>
<message>
<source>Rounded to fit the population's grid. 0 chooses about 200 pixels each way.</source>
<translation>Se redondea para coincidir con la cuadrícula de población. Con 0 se usan unos 200 píxeles por lado.</translation>
</message>
<message>
<source>Prior: the median range (km)</source>
<translation>A priori: mediana del alcance (km)</translation>
</message>
<message>
<source>From 0.01 up: the distance at which places stop being similar. Default: a fifth of the clusters' extent.</source>
<translation>Desde 0.01: la distancia a la que los lugares dejan de parecerse. Por defecto: un quinto de la extensión de los conglomerados.</translation>
</message>
<message>
<source>Let neighbouring clusters differ (nugget)</source>
<translation>Permitir que los conglomerados vecinos difieran (efecto pepita)</translation>
</message>
<message>
<source>Gives each cluster an effect of its own. Without it the surface must follow every unusual cluster.</source>
<translation>Da a cada conglomerado un efecto propio. Sin él, la superficie debe seguir a cada conglomerado inusual.</translation>
</message>
<message>
<source>Average the surface over the nugget</source>
<translation>Promediar la superficie sobre el efecto pepita</translation>
</message>
<message>
<source>Gives the mean of a place's clusters. Without this it is their median, which is further from 50%.</source>
<translation>Da la media de los conglomerados de un lugar. Sin esto, da su mediana, que se aleja más del 50%.</translation>
</message>
<message>
<source>Most knots</source>
<translation>Máximo de nodos</translation>
</message>
<message>
<source>From 50 to 3,000. With more clusters than this the field is approximated. More knots take longer.</source>
<translation>De 50 a 3000. Si hay más conglomerados, el campo espacial se aproxima. Con más nodos tarda más.</translation>
</message>
<message>
<source>“urban” or “rural”, if the model has an urban term. Default: both together.</source>
<translation>“urban” o “rural”, si el modelo tiene un término urbano. Por defecto: ambos juntos.</translation>
</message>
<message>
<source>Prior: a large spread of the field, and of the nugget</source>
<translation>A priori: una dispersión grande del campo espacial y del efecto pepita</translation>
</message>
<message>
<source>Above 0. A standard deviation on the model's scale; for an amount, 1 is the outcome's standard deviation.</source>
<translation>Mayor que 0. Una desviación estándar en la escala del modelo; para una cantidad, 1 equivale a la desviación estándar de la variable de interés.</translation>
</message>
<message>
<source>Surface</source>
<translation>Superficie</translation>
</message>
<message>
<source>A GeoTIFF with the bands estimate, se, lower and upper and, given a threshold, p_exceed.</source>
<translation>Un GeoTIFF con las bandas estimate, se, lower y upper y, si hay umbral, p_exceed.</translation>
</message>
<message>
<source>Cluster estimates</source>
<translation>Estimaciones de los conglomerados</translation>
</message>
<message>
<source>The points, each with its own cluster's estimate. A point without an outcome is predicted.</source>
<translation>Los puntos, cada uno con la estimación de su conglomerado. Los puntos sin valor de la variable de interés se predicen.</translation>
</message>
<message>
<source>Indirect estimates</source>
<translation>Estimaciones indirectas</translation>
</message>
<message>
<source>synthetic, survey regression, greg, composite, post-stratified, eblup, nested error, battese</source>
<translation>sintético, regresión muestral, greg, compuesto, posestratificado, eblup, errores anidados, battese</translation>
</message>
<message>
<source>Estimates each area's mean from a regression on the survey, and the area's own means of the predictors.

Use it when you know those means, from a register or a census, and need no more than a mean or a share. The synthetic estimate exists for every area, but ignores the area's own sample. Survey regression corrects it by that sample, and is imprecise where the sample is small. The composite mixes the two by the sample's size; the EBLUP mixes them by how much areas differ, and is usually the most accurate.

The means come from fields of the areas, from a census, or from a table of people by group.</source>
<translation>Estima la media de cada área con una regresión sobre la encuesta y las medias de los predictores en el área.

Úsela cuando conozca esas medias, por un registro administrativo o un censo, y solo necesite una media o una proporción. La estimación sintética existe para todas las áreas, pero ignora la muestra propia del área. La regresión muestral la corrige con esa muestra, y es imprecisa donde esta es pequeña. El estimador compuesto mezcla ambas según el tamaño de muestra; el EBLUP las mezcla según cuánto difieren las áreas, y suele ser el más exacto.

Las medias provienen de campos de las áreas, de un censo o de una tabla de población por grupo.</translation>
</message>
<message>
<source>A row per respondent, with the predictors.</source>
<translation>Una fila por encuestado, con los predictores.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>The first three follow the survey's design; the EBLUP follows a model of areas and rows.</source>
<translation>Los tres primeros se basan en el diseño muestral; el EBLUP, en un modelo de áreas y filas.</translation>
</message>
<message>
<source>Synthetic</source>
<translation>Sintético</translation>
</message>
<message>
<source>Survey regression</source>
<translation>Regresión muestral</translation>
</message>
<message>
<source>Composite</source>
<translation>Compuesto</translation>
</message>
<message>
<source>Nested-error EBLUP</source>
<translation>EBLUP de errores anidados</translation>
</message>
<message>
<source>Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Los campos numéricos se usan como cantidades, y los de texto como categorías.</translation>
</message>
<message>
<source>Without a census, they hold the means of the predictors.</source>
<translation>Si no hay censo, contienen las medias de los predictores.</translation>
</message>
<message>
<source>Area means of the predictors</source>
<translation>Medias de los predictores por área</translation>
</message>
<message>
<source>In the predictors' order. Default: fields of the same names, such as “sex=male” for a category.</source>
<translation>En el orden de los predictores. Por defecto: los campos del mismo nombre, como “sex=male” para una categoría.</translation>
</message>
<message>
<source>In the survey's unit, such as households. The composite needs it, or a census.</source>
<translation>En la unidad de la encuesta, como los hogares. El estimador compuesto la necesita, o bien un censo.</translation>
</message>
<message>
<source>Groups to post-stratify by</source>
<translation>Grupos de posestratificación</translation>
</message>
<message>
<source>In place of predictors: fields such as age band, whose population is known in each area.</source>
<translation>En lugar de predictores: campos como el tramo de edad, cuya población se conoce en cada área.</translation>
</message>
<message>
<source>Divide weighted totals by</source>
<translation>Dividir los totales ponderados por</translation>
</message>
<message>
<source>The sum of the weights is more stable. Poisson sampling means that each row was sampled independently.</source>
<translation>La suma de los factores de expansión es más estable. El muestreo de Poisson significa que cada fila se seleccionó de forma independiente.</translation>
</message>
<message>
<source>The sum of the weights (Hájek)</source>
<translation>La suma de los factores de expansión (Hájek)</translation>
</message>
<message>
<source>The population (Horvitz-Thompson)</source>
<translation>La población (Horvitz-Thompson)</translation>
</message>
<message>
<source>The population, with the errors of Poisson sampling</source>
<translation>La población, con los errores del muestreo de Poisson</translation>
</message>
<message>
<source>For the EBLUP's errors, and for the draws that are used to aggregate the fit. 0 skips them.</source>
<translation>Para los errores del EBLUP y para las extracciones con las que se agrega el ajuste. Con 0 se omiten.</translation>
</message>
<message>
<source>M-quantile estimates</source>
<translation>Estimaciones por M-cuantiles</translation>
</message>
<message>
<source>poverty mapping, census, robust, outliers, binary, headcount, gini, chambers-dunstan</source>
<translation>mapas de pobreza, censo, robusto, valores atípicos, binario, incidencia, gini, chambers-dunstan</translation>
</message>
<message>
<source>Estimates every area from a survey and a census, with a regression that is robust to outliers. It gives the poverty indicators of an amount, or the share of a 0/1 outcome.

Use it when the checks of “Poverty map from a census (EBP)” show outliers or residuals that are not normal, or to check that tool's results. It assumes no distribution, but is linear in the outcome itself, so very skewed incomes suit the EBP better.

Each area gets the regression of its own rank among the M-quantiles (Chambers and Tzavidis 2006).</source>
<translation>Estima todas las áreas a partir de una encuesta y un censo, con una regresión robusta a valores atípicos. Da los indicadores de pobreza de una cantidad, o la proporción de una variable 0/1.

Úsela cuando las verificaciones de “Mapa de pobreza a partir de un censo (EBP)” muestren valores atípicos o residuos no normales, o para comprobar los resultados de esa herramienta. No supone ninguna distribución, pero es lineal en la propia variable de interés, así que para ingresos muy asimétricos conviene más el EBP.

Cada área recibe la regresión de su propio orden entre los M-cuantiles (Chambers and Tzavidis 2006).</translation>
</message>
<message>
<source>For the bootstrap errors. With 0, only means of sampled areas get an error.</source>
<translation>Para los errores bootstrap. Con 0, solo tienen error las medias de las áreas con muestra.</translation>
</message>
<message>
<source>Correction of the mean</source>
<translation>Corrección de la media</translation>
</message>
<message>
<source>Chambers-Dunstan removes the bias, but is more sensitive to outliers. For a 0/1 outcome it equals the naive method.</source>
<translation>Chambers-Dunstan elimina el sesgo, pero es más sensible a los valores atípicos. Para una variable 0/1 equivale al método ingenuo.</translation>
</message>
<message>
<source>Naive: sampled rows count as observed</source>
<translation>Ingenua: las filas de la muestra cuentan tal como se observaron</translation>
</message>
<message>
<source>Weighted fit</source>
<translation>Ajuste ponderado</translation>
</message>
<message>
<source>Use it if the chance of being sampled depends on the outcome in a way that the predictors do not explain.</source>
<translation>Úselo si la probabilidad de selección depende de la variable de interés de un modo que los predictores no explican.</translation>
</message>
<message>
<source>From 1 to 100,000. Only the Gini, the quintile share ratio and the quantiles are simulated.</source>
<translation>De 1 a 100 000. Solo se simulan el Gini, la razón de quintiles y los cuantiles.</translation>
</message>
<message>
<source>The headcount, mean, gap and severity of each parent and of the nation (ALL).</source>
<translation>La incidencia, la media, la brecha y la severidad de cada área superior y del país (ALL).</translation>
</message>
<message>
<source>Produce many indicators</source>
<translation>Producir muchos indicadores</translation>
</message>
<message>
<source>batch, sheet, several, atlas, production, DHS, MICS, rerun, audit</source>
<translation>lote, hoja, varios, atlas, producción, DHS, MICS, repetir, auditoría</translation>
</message>
<message>
<source>Estimates many indicators of one survey in one run, and keeps their fits in a folder to publish.

Choose the outcome fields, or list the indicators in a sheet. Each is estimated and validated as by the guided tool, and gets figures for the parents and the nation. Without areas, the estimates are direct.

If one indicator fails, the log says why and the others continue. Run again with the same folder: only what has changed is estimated, and the log says which figures changed.</source>
<translation>Estima muchos indicadores de una encuesta en una sola ejecución, y guarda sus ajustes en una carpeta para publicarlos.

Elija los campos de las variables de interés, o liste los indicadores en una hoja. Cada uno se estima y se valida como en la herramienta guiada, y recibe cifras para las áreas superiores y el país. Sin áreas, las estimaciones son directas.

Si un indicador falla, el registro indica por qué y los demás continúan. Vuelva a ejecutar con la misma carpeta: solo se estima lo que cambió, y el registro indica qué cifras cambiaron.</translation>
</message>
<message>
<source>A field for each indicator. Or give a sheet.</source>
<translation>Un campo por indicador. O indique una hoja.</translation>
</message>
<message>
<source>Sheet of indicators</source>
<translation>Hoja de indicadores</translation>
</message>
<message>
<source>A row per indicator, with “name” and one of “field”, “rule” and “id” (DHS or MICS). Optional columns: file, label, unit, among, trials, yes, missing, covariates, better, target, breaks.</source>
<translation>Una fila por indicador, con “name” y uno de “field”, “rule” e “id” (DHS o MICS). Columnas opcionales: file, label, unit, among, trials, yes, missing, covariates, better, target, breaks.</translation>
</message>
<message>
<source>The areas to estimate. Without them, the estimates are direct.</source>
<translation>Las áreas que se estiman. Sin ellas, las estimaciones son directas.</translation>
</message>
<message>
<source>Benchmark to the survey's figures</source>
<translation>Ajustar a los totales de la encuesta</translation>
</message>
<message>
<source>Makes the areas add up to the direct estimate of their parent or, without parents, of the nation.</source>
<translation>Hace que las áreas sumen la estimación directa de su área superior o, si no la hay, la del país.</translation>
</message>
<message>
<source>Title before each label</source>
<translation>Título antes de cada etiqueta</translation>
</message>
<message>
<source>Such as the survey's name.</source>
<translation>Por ejemplo, el nombre de la encuesta.</translation>
</message>
<message>
<source>Folder of fits</source>
<translation>Carpeta de ajustes</translation>
</message>
<message>
<source>Gets a fit for each indicator, and a record of the run.</source>
<translation>Recibe un ajuste por indicador y un registro de la ejecución.</translation>
</message>
<message>
<source>A row per area, with each indicator, its limits (_lo, _hi) and its quality (_q).</source>
<translation>Una fila por área, con cada indicador, sus límites (_lo, _hi) y su calidad (_q).</translation>
</message>
<message>
<source>Files of the fits</source>
<translation>Archivos de los ajustes</translation>
</message>
<message>
<source>Indicators estimated by this run</source>
<translation>Indicadores estimados en esta ejecución</translation>
</message>
<message>
<source>Indicators whose estimates were kept</source>
<translation>Indicadores cuyas estimaciones se conservaron</translation>
</message>
<message>
<source>Indicators that failed</source>
<translation>Indicadores que fallaron</translation>
</message>
<message>
<source>Long table ({tool})</source>
<translation>Tabla larga ({tool})</translation>
</message>
<message>
<source>Choose either {outcome} or {sheet}.</source>
<translation>Elija {outcome} o {sheet}, solo uno.</translation>
</message>
<message>
<source>cluster-level, beta-binomial, bayesian, bym2, spatial, urban, MRP, poststratification, nested</source>
<translation>nivel de conglomerado, beta-binomial, bayesiano, bym2, espacial, urbano, MRP, posestratificación, anidado</translation>
</message>
<message>
<source>Estimates every area from the survey's clusters themselves, with no need for direct estimates.

Use it when many areas have only a cluster or two, so that their direct errors are unreliable. Each area's estimate also uses covariates, its neighbours and the overall level.

The model uses no survey weights. Most surveys over-sample towns, so choose the urban field and each area's urban share: urban and rural parts are then estimated separately, and combined by population. Other groups, such as age bands, work the same way, if you give their population.</source>
<translation>Estima todas las áreas a partir de los propios conglomerados de la encuesta, sin necesidad de estimaciones directas.

Úsela cuando muchas áreas tienen solo uno o dos conglomerados, de modo que sus errores directos no son confiables. La estimación de cada área usa también las covariables, sus vecinas y el nivel general.

El modelo no usa factores de expansión. La mayoría de las encuestas sobremuestrean las zonas urbanas, así que elija el campo urbano/rural y la proporción urbana de cada área: las partes urbana y rural se estiman entonces por separado y se combinan según su población. Otros grupos, como los tramos de edad, funcionan igual si se indica su población.</translation>
</message>
<message>
<source>Lets small areas vary more than large ones. Needed for clusters known only by parent.</source>
<translation>Permite que las áreas pequeñas varíen más que las grandes. Se necesita para los conglomerados de los que solo se conoce el área superior.</translation>
</message>
<message>
<source>The larger area that contains each area, such as the survey's regions.</source>
<translation>El área más grande que contiene a cada área, como las regiones de la encuesta.</translation>
</message>
<message>
<source>Give each parent a level of its own</source>
<translation>Dar a cada área superior un nivel propio</translation>
</message>
<message>
<source>Applies if a parent is chosen. Estimates then move towards their parent, not towards the nation.</source>
<translation>Se aplica si se elige un área superior. Las estimaciones se acercan entonces a su área superior, no al total nacional.</translation>
</message>
<message>
<source>Keeps the rows that have no area, such as clusters without GPS: they are used for their parent as a whole.</source>
<translation>Conserva las filas sin área, como los conglomerados sin GPS: se usan para el conjunto de su área superior.</translation>
</message>
<message>
<source>SmallArea fits</source>
<translation>Ajustes de SmallArea</translation>
</message>
<message>
<source>A .saefit file that an estimator saved. Click its layer before opening the tool, and it is filled in.</source>
<translation>Un archivo .saefit guardado por un estimador. Haga clic en su capa antes de abrir la herramienta y se rellenará solo.</translation>
</message>
<message>
<source>The areas with their estimate, its error, limits and quality.</source>
<translation>Las áreas con su estimación, su error, sus límites y su calidad.</translation>
</message>
<message>
<source>Long table</source>
<translation>Tabla larga</translation>
</message>
<message>
<source>A row per area, indicator and group.</source>
<translation>Una fila por área, indicador y grupo.</translation>
</message>
<message>
<source>Keep this file to aggregate the estimates later. It holds no survey rows, but the figures of an area with one or two respondents can reveal their answers.</source>
<translation>Conserve este archivo para agregar las estimaciones más adelante. No guarda filas de la encuesta, pero las cifras de un área con uno o dos encuestados pueden revelar sus respuestas.</translation>
</message>
<message>
<source>New fit</source>
<translation>Nuevo ajuste</translation>
</message>
<message>
<source>Report</source>
<translation>Informe</translation>
</message>
<message>
<source>One web page with a verdict, maps, plots, the table and the method. It prints well.</source>
<translation>Una página web con un dictamen, mapas, gráficos, la tabla y el método. Se imprime bien.</translation>
</message>
<message>
<source>Web pages</source>
<translation>Páginas web</translation>
</message>
<message>
<source>How the result is coloured. Change it later under Plugins, SmallArea, Map style.</source>
<translation>Cómo se colorea el resultado. Puede cambiarlo después en Complementos, SmallArea, Estilo del mapa.</translation>
</message>
<message>
<source>Threshold of the map</source>
<translation>Umbral del mapa</translation>
</message>
<message>
<source>For the map of chances, in the indicator's unit: 30% is 0.3. Default: the overall mean.</source>
<translation>Para el mapa de probabilidades, en la unidad del indicador: el 30% es 0.3. Por defecto: la media general.</translation>
</message>
<message>
<source>I have checked the input</source>
<translation>He revisado los datos de entrada</translation>
</message>
<message>
<source>While a warning says that the input may have been misread, no estimate is flagged “publish”. If you have checked that it was read correctly, tick this to allow that flag. The warning stays.</source>
<translation>Mientras una advertencia indique que los datos de entrada pueden haberse leído mal, ninguna estimación se marca “publish”. Si ha comprobado que se leyeron bien, active esta casilla para permitir esa marca. La advertencia se mantiene.</translation>
</message>
<message>
<source>Fewest respondents to show</source>
<translation>Mínimo de encuestados para mostrar cifras</translation>
</message>
<message>
<source>An area or group with fewer respondents shows no figure of its own sample, in any output. A model's estimate stays. Choose 3 or more for results that you will share.</source>
<translation>Un área o un grupo con menos encuestados no muestra ninguna cifra de su propia muestra, en ninguna salida. La estimación de un modelo se mantiene. Elija 3 o más para los resultados que vaya a compartir.</translation>
</message>
<message>
<source>Name of the indicator</source>
<translation>Nombre del indicador</translation>
</message>
<message>
<source>For the titles of layers and reports. Default: the label that the file gives the outcome.</source>
<translation>Para los títulos de capas e informes. Por defecto: la etiqueta que el archivo da a la variable de interés.</translation>
</message>
<message>
<source>Such as “shillings a month”. Shares need none.</source>
<translation>Como “chelines al mes”. Las proporciones no la necesitan.</translation>
</message>
<message>
<source>Flag shares by</source>
<translation>Calificar las proporciones según</translation>
</message>
<message>
<source>A CV suppresses rare outcomes even where their limits are narrow. The other two rules do not. NCHS is the standard of the US National Center for Health Statistics. Amounts and rates are always flagged by their CV.</source>
<translation>El CV suprime los eventos poco frecuentes aunque sus límites sean estrechos. Las otras dos reglas no. NCHS es la norma del Centro Nacional de Estadísticas de Salud de EE. UU. Las cantidades y las tasas siempre se califican por su CV.</translation>
</message>
<message>
<source>NCHS standard</source>
<translation>Norma del NCHS</translation>
</message>
<message>
<source>Caution above this CV</source>
<translation>Precaución por encima de este CV</translation>
</message>
<message>
<source>A fraction. Statistics Canada uses 0.165, and the Australian Bureau of Statistics 0.25.</source>
<translation>Una fracción. Statistics Canada usa 0.165, y la Oficina Australiana de Estadística, 0.25.</translation>
</message>
<message>
<source>Suppress above this CV</source>
<translation>Suprimir por encima de este CV</translation>
</message>
<message>
<source>A fraction. Statistics Canada uses 0.333, and the Australian Bureau of Statistics 0.5.</source>
<translation>Una fracción. Statistics Canada usa 0.333, y la Oficina Australiana de Estadística, 0.5.</translation>
</message>
<message>
<source>For the width rule: the upper limit minus the lower, as a fraction. 0.3 is 30 points.</source>
<translation>Para la regla de amplitud: el límite superior menos el inferior, como fracción. 0.3 son 30 puntos.</translation>
</message>
<message>
<source>Caution above this width</source>
<translation>Precaución por encima de esta amplitud</translation>
</message>
<message>
<source>Suppress above this width</source>
<translation>Suprimir por encima de esta amplitud</translation>
</message>
<message>
<source>Counted without weights.</source>
<translation>Contados sin ponderar.</translation>
</message>
<message>
<source>Caution below this many cases</source>
<translation>Precaución por debajo de este número de casos</translation>
</message>
<message>
<source>Suppress below this many cases</source>
<translation>Suprimir por debajo de este número de casos</translation>
</message>
<message>
<source>From the fit: {warning}</source>
<translation>Del ajuste: {warning}</translation>
</message>
<message>
<source>The estimates have no time field, so the map over time is not animated.</source>
<translation>Las estimaciones no tienen campo de período, así que el mapa temporal no se anima.</translation>
</message>
<message>
<source>{indicator} over time</source>
<translation>Evolución de {indicator}</translation>
</message>
<message>
<source>Shown from</source>
<translation>Visible desde</translation>
</message>
<message>
<source>Shown until</source>
<translation>Visible hasta</translation>
</message>
<message>
<source>No area has a standard error, so the map shows the estimates.</source>
<translation>Ningún área tiene error estándar, así que el mapa muestra las estimaciones.</translation>
</message>
<message>
<source>The threshold of the map is used only by the style of chances.</source>
<translation>El umbral del mapa solo se usa en el estilo de probabilidades.</translation>
</message>
<message>
<source>The map uses the overall mean instead.</source>
<translation>En su lugar, el mapa usa la media general.</translation>
</message>
<message>
<source>The class limits are used only by the style of estimates.</source>
<translation>Los límites de clase solo se usan en el estilo de estimaciones.</translation>
</message>
<message>
<source>Parameter {parameter}: {estimate:.4g} ({lower:.4g} to {upper:.4g})</source>
<translation>Parámetro {parameter}: {estimate:.4g} (de {lower:.4g} a {upper:.4g})</translation>
</message>
<message>
<source>Parameter {parameter}: {estimate:.4g}</source>
<translation>Parámetro {parameter}: {estimate:.4g}</translation>
</message>
<message>
<source>The larger area that contains each area. These parents get estimates too, averaged by population.</source>
<translation>El área más grande que contiene a cada área. Estas áreas superiores también reciben estimaciones, promediadas según la población.</translation>
</message>
<message>
<source>Estimates for parents</source>
<translation>Estimaciones de las áreas superiores</translation>
</message>
<message>
<source>A row for each parent area. Skipped if no parent field is chosen.</source>
<translation>Una fila por área superior. Se omite si no se elige un campo de área superior.</translation>
</message>
<message>
<source>Variable of clusters</source>
<translation>Variable de conglomerados</translation>
</message>
<message>
<source>Variable of strata</source>
<translation>Variable de estratos</translation>
</message>
<message>
<source>Variable of weights</source>
<translation>Variable de factores de expansión</translation>
</message>
<message>
<source>Variable of residence</source>
<translation>Variable de zona de residencia</translation>
</message>
<message>
<source>Variable of regions</source>
<translation>Variable de regiones</translation>
</message>
<message>
<source>Further files</source>
<translation>Archivos adicionales</translation>
</message>
<message>
<source>Period in months</source>
<translation>Período en meses</translation>
</message>
<message>
<source>From 1 to 600. Reports differ in how far back they count births. Default: the indicator's own.</source>
<translation>De 1 a 600. Los informes difieren en el período de nacimientos que consideran. Por defecto: el del indicador.</translation>
</message>
<message>
<source>Calendar periods, in years</source>
<translation>Períodos de calendario, en años</translation>
</message>
<message>
<source>From 1 to 20. Gives mortality or fertility for periods such as 2010-2014, with a field “time”. The period in months then says how far back to go.</source>
<translation>De 1 a 20. Da la mortalidad o la fecundidad de períodos como 2010-2014, con un campo “time”. El período en meses indica entonces hasta dónde retroceder.</translation>
</message>
<message>
<source>Rule for who counts</source>
<translation>Regla de quiénes cuentan</translation>
</message>
<message>
<source>Rule for the value</source>
<translation>Regla del valor</translation>
</message>
<message>
<source>Cases without an answer</source>
<translation>Casos sin respuesta</translation>
</message>
<message>
<source>Automatic counts a few as “no”, as DHS does. More than a quarter are taken as never asked.</source>
<translation>Automático los cuenta como “no” si son pocos, como hace DHS. Si son más de la cuarta parte, supone que no se les preguntó.</translation>
</message>
<message>
<source>Count as no</source>
<translation>Contar como no</translation>
</message>
<message>
<source>Leave out</source>
<translation>Excluir</translation>
</message>
<message>
<source>Whole numbers for mortality</source>
<translation>Números enteros para la mortalidad</translation>
</message>
<message>
<source>DHS counts some children as half a case. The unit-level model needs whole numbers, so this counts every second one of them in full.</source>
<translation>DHS cuenta a algunos niños como medio caso. El modelo a nivel de unidad necesita números enteros, así que esto cuenta por entero a uno de cada dos de ellos.</translation>
</message>
<message>
<source>Needed for other surveys. Default: {usual}, or its equivalent in the file.</source>
<translation>Necesaria para otras encuestas. Por defecto: {usual}, o su equivalente en el archivo.</translation>
</message>
<message>
<source>Codes in the rule's variables, such as 8;9 or 9996..9998. Cases that have one are left out.</source>
<translation>Códigos en las variables de la regla, como 8;9 o 9996..9998. Los casos que tienen alguno se excluyen.</translation>
</message>
<message>
<source>Encoding of the file</source>
<translation>Codificación del archivo</translation>
</message>
<message>
<source>Such as windows-1251, if the names of regions show wrong letters.</source>
<translation>Por ejemplo, windows-1251, si los nombres de las regiones muestran letras erróneas.</translation>
</message>
<message>
<source>Indicator rows</source>
<translation>Filas del indicador</translation>
</message>
<message>
<source>With cluster, stratum, weight, urban, region, value and trials.</source>
<translation>Con cluster, stratum, weight, urban, region, value y trials.</translation>
</message>
<message>
<source>National estimate</source>
<translation>Estimación nacional</translation>
</message>
<message>
<source>Cases, or exposure, unweighted</source>
<translation>Casos, o exposición, sin ponderar</translation>
</message>
<message>
<source>Class limits of the map</source>
<translation>Límites de clase del mapa</translation>
</message>
<message>
<source>Such as 0.1;0.2;0.3 or 10%;20%;30%. Give maps the same limits to compare them. Default: round limits.</source>
<translation>Por ejemplo, 0.1;0.2;0.3 o 10%;20%;30%. Use los mismos límites en los mapas para compararlos. Por defecto: límites redondos.</translation>
</message>
<message>
<source>Trend over time</source>
<translation>Tendencia en el tiempo</translation>
</message>
<message>
<source>How all areas move together. Automatic suits the number of rounds, and the log says what it chose.</source>
<translation>Cómo evolucionan juntas todas las áreas. “Automático” se adapta al número de rondas, y el registro indica qué eligió.</translation>
</message>
<message>
<source>Linear</source>
<translation>Lineal</translation>
</message>
<message>
<source>First-order random walk</source>
<translation>Paseo aleatorio de primer orden</translation>
</message>
<message>
<source>Second-order random walk</source>
<translation>Paseo aleatorio de segundo orden</translation>
</message>
<message>
<source>Autoregressive</source>
<translation>Autorregresiva</translation>
</message>
<message>
<source>How areas depart from the trend (interaction)</source>
<translation>Cómo se apartan las áreas de la tendencia (interacción)</translation>
</message>
<message>
<source>Automatic allows for both lasting and sudden differences from the trend. The others are Knorr-Held's types.</source>
<translation>“Automático” admite desviaciones tanto duraderas como repentinas de la tendencia. Las demás opciones son los tipos de Knorr-Held.</translation>
</message>
<message>
<source>Independently (type I)</source>
<translation>De forma independiente (tipo I)</translation>
</message>
<message>
<source>Smoothly over time (type II)</source>
<translation>Gradualmente en el tiempo (tipo II)</translation>
</message>
<message>
<source>Like their neighbours (type III)</source>
<translation>Como sus vecinas (tipo III)</translation>
</message>
<message>
<source>Smoothly over time, and like their neighbours (type IV)</source>
<translation>Gradualmente en el tiempo y como sus vecinas (tipo IV)</translation>
</message>
<message>
<source>Further times to predict</source>
<translation>Períodos adicionales que predecir</translation>
</message>
<message>
<source>Times without data, such as 2025;2030. Their rows are marked as projected.</source>
<translation>Períodos sin datos, como 2025;2030. Sus filas se marcan como proyectadas.</translation>
</message>
<message>
<source>Covariates by area and time</source>
<translation>Covariables por área y período</translation>
</message>
<message>
<source>A table with the area id field, the time field, and covariates that change over time.</source>
<translation>Una tabla con el campo de ID del área, el campo de período y covariables que cambian en el tiempo.</translation>
</message>
<message>
<source>Covariates that change over time</source>
<translation>Covariables que cambian en el tiempo</translation>
</message>
<message>
<source>Numeric fields with one value for each area and time. Every area needs at least one value.</source>
<translation>Campos numéricos con un valor por área y período. Cada área necesita al menos un valor.</translation>
</message>
<message>
<source>“{parameter}” can't be {value}. {help}</source>
<translation>“{parameter}” no puede ser {value}. {help}</translation>
</message>
<message>
<source>“{parameter}”: {value} can't be opened as a layer. Check its path and format.</source>
<translation>“{parameter}”: {value} no se puede abrir como capa. Revise su ruta y su formato.</translation>
</message>
<message>
<source>“{parameter}”: there is no file {path}. Check its path.</source>
<translation>“{parameter}”: no existe el archivo {path}. Revise su ruta.</translation>
</message>
<message>
<source>A point per survey cluster. Needed unless the survey is points.</source>
<translation>Un punto por conglomerado de la encuesta. Necesarios, salvo que la encuesta sea una capa de puntos.</translation>
</message>
<message>
<source>Urban raster</source>
<translation>Ráster urbano</translation>
</message>
<message>
<source>Used with the urban field: 1 for urban cells and 0 for rural, as the tool for urban shares writes it.</source>
<translation>Se usa con el campo urbano/rural: 1 en las celdas urbanas y 0 en las rurales, como lo genera la herramienta de proporción urbana.</translation>
</message>
<message>
<source>Poverty line</source>
<translation>Línea de pobreza</translation>
</message>
<message>
<source>Above 0, in the outcome's unit. Default: a share of the survey's median.</source>
<translation>Mayor que 0, en la unidad de la variable de interés. Por defecto: una proporción de la mediana de la encuesta.</translation>
</message>
<message>
<source>Poverty line of each row</source>
<translation>Línea de pobreza de cada fila</translation>
</message>
<message>
<source>For lines that differ, such as urban and rural lines. A census needs a field of the same name.</source>
<translation>Para líneas que difieren, como la urbana y la rural. Un censo necesita un campo del mismo nombre.</translation>
</message>
<message>
<source>Relative line: share of the median</source>
<translation>Línea relativa: proporción de la mediana</translation>
</message>
<message>
<source>Above 0 and up to 2. Used when no line is given; 0.6 is the European Union's rule.</source>
<translation>Mayor que 0 y hasta 2. Se usa si no se indica una línea; 0.6 es la regla de la Unión Europea.</translation>
</message>
<message>
<source>Indicator to map</source>
<translation>Indicador para el mapa</translation>
</message>
<message>
<source>hcr (the share who are poor; the default), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 or q90.</source>
<translation>hcr (la proporción de pobres; por defecto), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 o q90.</translation>
</message>
<message>
<source>There is no indicator “{name}”. Choose one of: {names}.</source>
<translation>No existe el indicador “{name}”. Elija uno de estos: {names}.</translation>
</message>
<message>
<source>Placement</source>
<translation>Asignación</translation>
</message>
<message>
<source>Metres to its area</source>
<translation>Metros hasta su área</translation>
</message>
<message>
<source>Chance of being in another area</source>
<translation>Probabilidad de estar en otra área</translation>
</message>
<message>
<source>GPS, DHS, points in polygons, spatial join, displacement, snap, enumeration area</source>
<translation>GPS, DHS, puntos en polígonos, unión espacial, desplazamiento, área más cercana, área de empadronamiento, UPM</translation>
</message>
<message>
<source>Finds the area of each survey cluster, and can add it to every row of the survey.

Use it when the survey has cluster points but no field for the areas that you want to estimate. Unlike a join by location, it gives exactly one row per cluster, snaps points that are just outside the areas, and never places a point at (0, 0). The layers may be in any coordinate systems.

The field “placement” says what happened: inside, snapped, outside, no_location, moved_to_parent or parent_mismatch. Keep the survey rows that get no area: they still count in the design.</source>
<translation>Encuentra el área de cada conglomerado de la encuesta, y puede agregarla a todas las filas de esta.

Úsela cuando la encuesta tiene puntos de conglomerados, pero no un campo con las áreas que quiere estimar. A diferencia de una unión por localización, da exactamente una fila por conglomerado, asigna al área más cercana los puntos que quedan justo fuera de las áreas y nunca asigna un punto situado en (0, 0). Las capas pueden estar en cualquier sistema de coordenadas.

El campo “placement” indica qué ocurrió: inside, snapped, outside, no_location, moved_to_parent o parent_mismatch. Conserve las filas de la encuesta que queden sin área: siguen contando en el diseño muestral.</translation>
</message>
<message>
<source>Rows that should get the area of their cluster.</source>
<translation>Filas que deben recibir el área de su conglomerado.</translation>
</message>
<message>
<source>Holds the clusters’ ids; 007 matches 7.</source>
<translation>Contiene los ID de los conglomerados; 007 coincide con 7.</translation>
</message>
<message>
<source>Used to report how much of the survey has no area.</source>
<translation>Se usa para informar qué parte de la encuesta queda sin área.</translation>
</message>
<message>
<source>Source of each point</source>
<translation>Fuente de cada punto</translation>
</message>
<message>
<source>A point marked MIS has no location. Default: “SOURCE”, as in DHS files, if there is one.</source>
<translation>Un punto marcado como MIS no tiene ubicación. Por defecto: “SOURCE”, como en los archivos de DHS, si existe.</translation>
</message>
<message>
<source>The survey region that contains each area, for the parent check.</source>
<translation>La región de la encuesta que contiene a cada área, para verificar el área superior.</translation>
</message>
<message>
<source>Declared parent of each cluster</source>
<translation>Área superior declarada de cada conglomerado</translation>
</message>
<message>
<source>The region that the survey gives, such as DHSREGCO. A point in another region is moved to the nearest area of its own region, if that is within 2 km (urban) or 10 km (rural).</source>
<translation>La región que indica la encuesta, como DHSREGCO. Un punto situado en otra región se mueve al área más cercana de su propia región, si está a no más de 2 km (urbano) o 10 km (rural).</translation>
</message>
<message>
<source>Add the chance of being in another area</source>
<translation>Agregar la probabilidad de estar en otra área</translation>
</message>
<message>
<source>Adds the field p_other, for points that were displaced as DHS does it.</source>
<translation>Agrega el campo p_other, para puntos desplazados como lo hace DHS.</translation>
</message>
<message>
<source>Placed clusters</source>
<translation>Conglomerados asignados</translation>
</message>
<message>
<source>The points with area_id, placement and dist_m.</source>
<translation>Los puntos con area_id, placement y dist_m.</translation>
</message>
<message>
<source>Survey with areas</source>
<translation>Encuesta con áreas</translation>
</message>
<message>
<source>Every survey row with area_id, placement and dist_m. Skipped if there is no survey.</source>
<translation>Todas las filas de la encuesta con area_id, placement y dist_m. Se omite si no hay encuesta.</translation>
</message>
<message>
<source>Clusters: {status}</source>
<translation>Conglomerados: {status}</translation>
</message>
<message>
<source>Survey clusters without an area</source>
<translation>Conglomerados de la encuesta sin área</translation>
</message>
<message>
<source>Share of the survey’s weight without an area</source>
<translation>Proporción sin área del total expandido de la encuesta</translation>
</message>
<message>
<source>No survey was given, so only the clusters were written.</source>
<translation>No se indicó una encuesta, así que solo se escribieron los conglomerados.</translation>
</message>
<message>
<source>New weight</source>
<translation>Factor nuevo</translation>
</message>
<message>
<source>Trimmed weight</source>
<translation>Factor recortado</translation>
</message>
<message>
<source>Known total</source>
<translation>Total conocido</translation>
</message>
<message>
<source>For the logit and truncated methods: a bound on the new weight divided by the old one, such as 0.5 and 2.</source>
<translation>Para los métodos logit y truncado: una cota del factor nuevo dividido por el anterior; por ejemplo, 0.5 y 2.</translation>
</message>
<message>
<source>In the weight's own unit. Trimming comes before calibration, and keeps the sum of the weights.</source>
<translation>En la unidad del propio factor de expansión. El recorte precede a la calibración y mantiene la suma de los factores.</translation>
</message>
<message>
<source>Calibrate weights</source>
<translation>Calibrar factores de expansión</translation>
</message>
<message>
<source>raking, post-stratification, GREG, trimming, margins, population totals, benchmark weights</source>
<translation>raking, posestratificación, GREG, recorte, totales marginales, totales de población, calibrar pesos, ponderadores</translation>
</message>
<message>
<source>Adjusts a survey's weights so that they add up to known totals, such as the people of each sex and region. It can also trim extreme weights.

The survey gets the field weight_cal. Replicate weights are calibrated too, as weight_cal1, weight_cal2 and so on. The log says what to choose in an estimator, so that its errors allow for the calibration.</source>
<translation>Ajusta los factores de expansión de una encuesta para que sumen totales conocidos, como la población de cada sexo y región. También puede recortar los factores extremos.

La encuesta recibe el campo weight_cal. Los factores replicados también se calibran, como weight_cal1, weight_cal2, etc. El registro indica qué elegir en un estimador para que sus errores tomen en cuenta la calibración.</translation>
</message>
<message>
<source>Known totals (margins)</source>
<translation>Totales conocidos (marginales)</translation>
</message>
<message>
<source>A table with the fields variable, category and total. The variable is a field of the survey. For the sum of an amount, leave the category empty. One variable alone gives post-stratification.</source>
<translation>Una tabla con los campos variable, category y total. La variable es un campo de la encuesta. Para la suma de una cantidad, deje vacía la categoría. Con una sola variable se obtiene una posestratificación.</translation>
</message>
<message>
<source>Raking keeps weights positive. Linear calibration may not. The other two keep factors within bounds.</source>
<translation>El raking mantiene positivos los factores. La calibración lineal puede no hacerlo. Los otros dos mantienen los multiplicadores entre cotas.</translation>
</message>
<message>
<source>Raking</source>
<translation>Raking</translation>
</message>
<message>
<source>Logit, with bounds</source>
<translation>Logit, con cotas</translation>
</message>
<message>
<source>Truncated linear, with bounds</source>
<translation>Lineal truncado, con cotas</translation>
</message>
<message>
<source>Trim weights below</source>
<translation>Recortar factores por debajo de</translation>
</message>
<message>
<source>Trim weights above</source>
<translation>Recortar factores por encima de</translation>
</message>
<message>
<source>Outcomes to compare</source>
<translation>Variables de interés que comparar</translation>
</message>
<message>
<source>Each is estimated before and after, with its standard error under the design.</source>
<translation>Cada una se estima antes y después, con su error estándar según el diseño muestral.</translation>
</message>
<message>
<source>Survey with new weights</source>
<translation>Encuesta con factores nuevos</translation>
</message>
<message>
<source>Every row of the survey, with weight_cal.</source>
<translation>Todas las filas de la encuesta, con weight_cal.</translation>
</message>
<message>
<source>Before and after</source>
<translation>Antes y después</translation>
</message>
<message>
<source>The range of the weights, their design effect, each margin and each outcome.</source>
<translation>El rango de los factores, su efecto de diseño, cada total marginal y cada variable de interés.</translation>
</message>
<message>
<source>Plot of the weights</source>
<translation>Gráfico de los factores de expansión</translation>
</message>
<message>
<source>The weights before and after, and the factors between them.</source>
<translation>Los factores antes y después, y los multiplicadores entre ellos.</translation>
</message>
<message>
<source>cells, poststratification, MRP, census, microdata, age-sex rasters, WorldPop</source>
<translation>celdas, posestratificación, MRP, censo, microdatos, rásteres por edad y sexo, WorldPop</translation>
</message>
<message>
<source>Makes the table of people by area and group that a model with groups needs.

Give either census rows with their area and group fields, or a raster for each group with the areas’ polygons. The group fields and their values must be spelt as in the survey.</source>
<translation>Crea la tabla de población por área y grupo que necesita un modelo con grupos.

Indique filas del censo con sus campos de área y de grupo, o bien un ráster por grupo con los polígonos de las áreas. Los campos de grupo y sus valores deben escribirse igual que en la encuesta.</translation>
</message>
<message>
<source>A row per person or household, or per group with its count.</source>
<translation>Una fila por persona u hogar, o por grupo con su conteo.</translation>
</message>
<message>
<source>The name of the field. Default: the same as the area id.</source>
<translation>El nombre del campo. Por defecto: el mismo que el ID del área.</translation>
</message>
<message>
<source>Group fields</source>
<translation>Campos de grupo</translation>
</message>
<message>
<source>The names of the fields, such as “sex, age”: the census’s fields, or new ones for rasters.</source>
<translation>Los nombres de los campos, como “sexo, edad”: los campos del censo, o campos nuevos para los rásteres.</translation>
</message>
<message>
<source>Rasters of the groups</source>
<translation>Rásteres de los grupos</translation>
</message>
<message>
<source>In place of a census: a raster or a band per group.</source>
<translation>En lugar de un censo: un ráster o una banda por grupo.</translation>
</message>
<message>
<source>Group of each raster</source>
<translation>Grupo de cada ráster</translation>
</message>
<message>
<source>In the rasters’ order, like “female, 0-4; male, 0-4”. Rasters of one group are summed. Default: the parts in which their names differ, such as f and 15 in ken_f_15_2020.</source>
<translation>En el orden de los rásteres, como “female, 0-4; male, 0-4”. Los rásteres de un mismo grupo se suman. Por defecto: las partes en que difieren sus nombres, como f y 15 en ken_f_15_2020.</translation>
</message>
<message>
<source>Polygons, for rasters. With a census, they only check its ids.</source>
<translation>Polígonos, para los rásteres. Con un censo, solo sirven para verificar sus ID.</translation>
</message>
<message>
<source>The area id, the group fields and population.</source>
<translation>El ID del área, los campos de grupo y population.</translation>
</message>
<message>
<source>Rows with an outlying weight</source>
<translation>Filas con un factor de expansión atípico</translation>
</message>
<message>
<source>State of the sample</source>
<translation>Estado de la muestra</translation>
</message>
<message>
<source>Check the survey</source>
<translation>Revisar la encuesta</translation>
</message>
<message>
<source>sample size, clusters per area, sparse, weights, outliers, urban, over-sampling, which model</source>
<translation>tamaño de muestra, conglomerados por área, muestra escasa, factores de expansión, valores atípicos, urbano, sobremuestreo, qué modelo</translation>
</message>
<message>
<source>Shows how large the sample is in each area, and says which models suit it.

Use it before you estimate, or to decide how small your areas can be. It counts clusters and cases, finds the areas without a usable variance, and looks for outlying weights and over-sampled towns.</source>
<translation>Muestra el tamaño de la muestra en cada área, e indica qué modelos convienen para ella.

Úsela antes de estimar, o para decidir cuán pequeñas pueden ser sus áreas. Cuenta los conglomerados y los casos, encuentra las áreas sin varianza utilizable, y busca factores de expansión atípicos y sobremuestreo urbano.</translation>
</message>
<message>
<source>Sample by area</source>
<translation>Muestra por área</translation>
</message>
<message>
<source>Each area's clusters and cases, and the state of its sample.</source>
<translation>Los conglomerados y casos de cada área, y el estado de su muestra.</translation>
</message>
<message>
<source>Areas without a sample</source>
<translation>Áreas sin muestra</translation>
</message>
<message>
<source>Sampled areas without a usable variance</source>
<translation>Áreas con muestra sin varianza utilizable</translation>
</message>
<message>
<source>Urban share of the sample</source>
<translation>Proporción urbana de la muestra</translation>
</message>
<message>
<source>Urban share of the weighted sample</source>
<translation>Proporción urbana de la muestra ponderada</translation>
</message>
<message>
<source>Tools that suit the sample, the best first</source>
<translation>Herramientas que convienen para la muestra, empezando por la mejor</translation>
</message>
<message>
<source>night lights, travel time, zonal statistics, population-weighted mean, buffer, sample raster</source>
<translation>luces nocturnas, tiempo de viaje, estadísticas de zona, media ponderada por población, buffer, muestrear ráster</translation>
</message>
<message>
<source>Averages rasters over the people of each area, or around each survey cluster.

Use it to make covariates for a model from night lights, travel time, rainfall and the like. Cells are weighted by their population, so an empty desert does not outweigh the towns. For a raster of classes, first make a 0/1 raster of each class: its mean is then the share of people in that class.

The field “coverage” is the share of people covered by the least complete raster.</source>
<translation>Promedia rásteres sobre la población de cada área, o alrededor de cada conglomerado de la encuesta.

Úsela para crear covariables de un modelo a partir de luces nocturnas, tiempo de viaje, precipitación y similares. Las celdas se ponderan por su población, así que un desierto vacío no pesa más que las ciudades. Para un ráster de clases, cree antes un ráster 0/1 de cada clase: su media será la proporción de la población en esa clase.

El campo “coverage” es la proporción de la población que cubre el ráster menos completo.</translation>
</message>
<message>
<source>People per cell. Without them, means are weighted by land area.</source>
<translation>Personas por celda. Sin ellos, las medias se ponderan por superficie.</translation>
</message>
<message>
<source>A polygon per area. Leave it empty to do clusters only.</source>
<translation>Un polígono por área. Déjelo vacío para procesar solo los conglomerados.</translation>
</message>
<message>
<source>The survey region of each area. Points were displaced only within their own region.</source>
<translation>La región de la encuesta de cada área. Los puntos solo se desplazaron dentro de su propia región.</translation>
</message>
<message>
<source>With covariates</source>
<translation>Con covariables</translation>
</message>
<message>
<source>The areas, or else the clusters, with a field per raster.</source>
<translation>Las áreas, o en su defecto los conglomerados, con un campo por ráster.</translation>
</message>
<message>
<source>Clusters with covariates</source>
<translation>Conglomerados con covariables</translation>
</message>
<message>
<source>For when both areas and clusters are given.</source>
<translation>Para cuando se indican tanto áreas como conglomerados.</translation>
</message>
<message>
<source>Choose the areas, the cluster points, or both.</source>
<translation>Elija las áreas, los puntos de los conglomerados o ambos.</translation>
</message>
<message>
<source>Carry values to other boundaries</source>
<translation>Trasladar valores a otros límites</translation>
</message>
<message>
<source>crosswalk, areal interpolation, dasymetric, boundary change, apportion, reweight, lookup table, correspondence</source>
<translation>tabla de correspondencias, interpolación de áreas, dasimétrico, cambio de límites, prorratear, reponderar, tabla de búsqueda, equivalencias</translation>
</message>
<message>
<source>Transfers shares, counts or a whole fit from one set of areas to another, by the people in each overlap.

Use it when boundaries have changed, or when you need health zones and have districts. Each source area is assumed to be the same everywhere, so splitting one gives no new detail. If you have cluster points, estimate again on the new areas instead.

The overlaps come from the polygons. If you lack those, give a link table that pairs old and new ids.</source>
<translation>Traslada proporciones, conteos o un ajuste completo de un conjunto de áreas a otro, según la población de cada superposición.

Úsela cuando los límites hayan cambiado, o cuando necesite zonas sanitarias y tenga distritos. Cada área de origen se supone homogénea, así que dividirla no aporta más detalle. Si tiene los puntos de los conglomerados, es mejor volver a estimar con las áreas nuevas.

Las superposiciones se obtienen de los polígonos. Si no los tiene, indique una tabla de correspondencias que empareje los ID antiguos y los nuevos.</translation>
</message>
<message>
<source>Source areas</source>
<translation>Áreas de origen</translation>
</message>
<message>
<source>The polygons that the values or the fit belong to. With a link table, they need no geometry.</source>
<translation>Los polígonos a los que pertenecen los valores o el ajuste. Con una tabla de correspondencias, no necesitan geometría.</translation>
</message>
<message>
<source>Source area id</source>
<translation>ID del área de origen</translation>
</message>
<message>
<source>A code or name that no two areas share.</source>
<translation>Un código o nombre que no se repita entre áreas.</translation>
</message>
<message>
<source>Shares, rates and means</source>
<translation>Proporciones, tasas y medias</translation>
</message>
<message>
<source>Fields that are averaged by population.</source>
<translation>Campos que se promedian según la población.</translation>
</message>
<message>
<source>Fields that are divided between areas by population, so that their sum stays the same.</source>
<translation>Campos que se reparten entre las áreas según la población, de modo que su suma no cambia.</translation>
</message>
<message>
<source>Standard errors</source>
<translation>Errores estándar</translation>
</message>
<message>
<source>One for each share, in the same order.</source>
<translation>Uno por cada proporción, en el mismo orden.</translation>
</message>
<message>
<source>In place of fields: a .saefit file, whose draws are all transferred.</source>
<translation>En lugar de campos: un archivo .saefit, del que se trasladan todas las extracciones.</translation>
</message>
<message>
<source>New areas</source>
<translation>Áreas nuevas</translation>
</message>
<message>
<source>A polygon per area. With a link table, a row is enough.</source>
<translation>Un polígono por área. Con una tabla de correspondencias, basta una fila.</translation>
</message>
<message>
<source>New area id</source>
<translation>ID del área nueva</translation>
</message>
<message>
<source>People per cell. Without them, overlaps are weighted by land area.</source>
<translation>Personas por celda. Sin ellos, las superposiciones se ponderan por superficie.</translation>
</message>
<message>
<source>Link table</source>
<translation>Tabla de correspondencias</translation>
</message>
<message>
<source>In place of polygons and rasters: a row for each pair of a source area and a new area that overlap.</source>
<translation>En lugar de polígonos y rásteres: una fila por cada par de un área de origen y un área nueva que se superponen.</translation>
</message>
<message>
<source>Source area in the link table</source>
<translation>Área de origen en la tabla de correspondencias</translation>
</message>
<message>
<source>Holds the ids of the source areas.</source>
<translation>Contiene los ID de las áreas de origen.</translation>
</message>
<message>
<source>New area in the link table</source>
<translation>Área nueva en la tabla de correspondencias</translation>
</message>
<message>
<source>Holds the ids of the new areas.</source>
<translation>Contiene los ID de las áreas nuevas.</translation>
</message>
<message>
<source>People in each overlap</source>
<translation>Población de cada superposición</translation>
</message>
<message>
<source>Those who live in both areas of the row.</source>
<translation>Quienes viven en ambas áreas de la fila.</translation>
</message>
<message>
<source>Share of the source area</source>
<translation>Proporción del área de origen</translation>
</message>
<message>
<source>In place of people: the part of the source area that is in the new one, from 0 to 1 or in percent.</source>
<translation>En lugar de la población: la parte del área de origen que está en la nueva, de 0 a 1 o en porcentaje.</translation>
</message>
<message>
<source>Population of the source areas</source>
<translation>Población de las áreas de origen</translation>
</message>
<message>
<source>For a link table without people. It is needed to average several source areas.</source>
<translation>Para una tabla de correspondencias sin población. Se necesita para promediar varias áreas de origen.</translation>
</message>
<message>
<source>New areas with values</source>
<translation>Áreas nuevas con valores</translation>
</message>
<message>
<source>The new areas, with the values and their coverage.</source>
<translation>Las áreas nuevas, con los valores y su cobertura.</translation>
</message>
<message>
<source>Overlaps</source>
<translation>Superposiciones</translation>
</message>
<message>
<source>A row per pair of areas, with its people and their share of each area.</source>
<translation>Una fila por par de áreas, con su población y la proporción que representa de cada área.</translation>
</message>
<message>
<source>DHS indicator</source>
<translation>Indicador DHS</translation>
</message>
<message>
<source>recode, stunting, vaccination, fertility, mortality, HIV, MICS, rule, Stata, SPSS</source>
<translation>recodificado, desnutrición crónica, vacunación, fecundidad, mortalidad, VIH, MICS, regla, Stata, SPSS</translation>
</message>
<message>
<source>Computes an indicator from a DHS recode file, as rows that the other tools take.

Name the indicator by its DHS id or by a few words. The log shows the rule, whether it has been checked, and the national figure: compare that with the survey's report, and edit the rule if they differ. With a rule of your own, any survey file works.

In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”.</source>
<translation>Calcula un indicador a partir de un archivo recodificado de DHS, en filas que aceptan las demás herramientas.

Escriba el ID de DHS del indicador o unas palabras en inglés. El registro muestra la regla, si se ha verificado y la cifra nacional: compárela con el informe de la encuesta y edite la regla si difieren. Con una regla propia, sirve cualquier archivo de encuesta.

En la siguiente herramienta, elija “value” como variable de interés, con “weight”, “cluster” y “stratum”. Para fecundidad y mortalidad, elija también “trials” y el grupo “band”, y termine con “Combinar tramos de edad”.</translation>
</message>
<message>
<source>Recode file</source>
<translation>Archivo recodificado</translation>
</message>
<message>
<source>An id such as CN_NUTS_C_HA2, or words such as “stunted”. “List DHS indicators” shows them all.</source>
<translation>Un ID como CN_NUTS_C_HA2, o palabras en inglés como “stunted”. “Listar indicadores DHS” los muestra todos.</translation>
</message>
<message>
<source>HIV needs the women's, the men's and the HIV test files.</source>
<translation>Para el VIH se necesitan los archivos de mujeres, de hombres y de pruebas de VIH.</translation>
</message>
<message>
<source>Further variables to keep, with commas between, such as v106, v190.</source>
<translation>Otras variables que conservar, separadas por comas, como v106, v190.</translation>
</message>
<message>
<source>Such as: v502 = 1 and v012 in 15..24. Default: the indicator's own, or else everyone.</source>
<translation>Por ejemplo: v502 = 1 and v012 in 15..24. Por defecto: la del indicador o, si no hay, todos.</translation>
</message>
<message>
<source>A test, such as v313 in [1, 2, 3], or an amount, such as v201. Default: the indicator's own.</source>
<translation>Una condición, como v313 in [1, 2, 3], o una cantidad, como v201. Por defecto: la del indicador.</translation>
</message>
<message>
<source>List DHS indicators</source>
<translation>Listar indicadores DHS</translation>
</message>
<message>
<source>search, catalogue, definitions, rules, id</source>
<translation>buscar, catálogo, definiciones, reglas, id</translation>
</message>
<message>
<source>Lists the indicators that “DHS indicator” knows, with the file that each needs and its rule.

Use it to find an id, or to copy a rule that you want to edit. The field “status” says whether a definition was checked against a published figure, only run, or never run. The list is in English.</source>
<translation>Lista los indicadores que conoce “Indicador DHS”, con el archivo que necesita cada uno y su regla.

Úsela para encontrar un ID o para copiar una regla que quiera editar. El campo “status” indica si una definición se verificó con una cifra publicada, solo se ejecutó o nunca se ejecutó. La lista está en inglés.</translation>
</message>
<message>
<source>Words to look for</source>
<translation>Palabras que buscar</translation>
</message>
<message>
<source>Such as “vaccin measles”. Default: list all.</source>
<translation>En inglés, como “vaccin measles”. Por defecto: listar todos.</translation>
</message>
<message>
<source>DHS indicators</source>
<translation>Indicadores DHS</translation>
</message>
<message>
<source>A row per indicator.</source>
<translation>Una fila por indicador.</translation>
</message>
<message>
<source>Indicators found: {count}.</source>
<translation>Indicadores encontrados: {count}.</translation>
</message>
<message>
<source>Import a survey file</source>
<translation>Importar un archivo de encuesta</translation>
</message>
<message>
<source>Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, DHS, MICS, labels, codebook, open</source>
<translation>Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, DHS, MICS, etiquetas, diccionario de datos, abrir</translation>
</message>
<message>
<source>Opens a Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV or Parquet file as a table. It may be in a zip or gzip file.

Use it for files that QGIS can't open, or shows wrongly: a title above the header, decimal commas, broken accents. Numbers become numbers, codes keep their leading zeros, and labels are kept.</source>
<translation>Abre como tabla un archivo de Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV o Parquet. Puede estar dentro de un archivo zip o gzip.

Úsela para archivos que QGIS no puede abrir o muestra mal: un título sobre el encabezado, comas decimales, acentos dañados. Los números quedan como números, los códigos mantienen sus ceros iniciales y las etiquetas se conservan.</translation>
</message>
<message>
<source>Labelled values</source>
<translation>Valores con etiqueta</translation>
</message>
<message>
<source>Stata and SPSS files hold codes, such as 1, with labels, such as “urban”.</source>
<translation>Los archivos de Stata y SPSS contienen códigos, como 1, con etiquetas, como “urbano”.</translation>
</message>
<message>
<source>Codes, with labels in a second field</source>
<translation>Códigos, con las etiquetas en un segundo campo</translation>
</message>
<message>
<source>Codes only</source>
<translation>Solo códigos</translation>
</message>
<message>
<source>Labels in place of codes</source>
<translation>Etiquetas en lugar de códigos</translation>
</message>
<message>
<source>Sheet, file in the zip, or CSPro record</source>
<translation>Hoja, archivo dentro del zip o registro de CSPro</translation>
</message>
<message>
<source>Default: the first sheet that holds a table, the zip's only table, or the first record.</source>
<translation>Por defecto: la primera hoja que contenga una tabla, la única tabla del zip o el primer registro.</translation>
</message>
<message>
<source>Fields to keep as text</source>
<translation>Campos que conservar como texto</translation>
</message>
<message>
<source>For ids that look like numbers, such as 1.10. Those with a leading zero stay text anyway.</source>
<translation>Para ID que parecen números, como 1.10. Los que empiezan por cero quedan como texto de todos modos.</translation>
</message>
<message>
<source>Encoding</source>
<translation>Codificación</translation>
</message>
<message>
<source>For a file that does not state its encoding, such as windows-1251. UTF-8, UTF-16 and Windows-1252 are recognised.</source>
<translation>Para un archivo que no declara su codificación, como windows-1251. UTF-8, UTF-16 y Windows-1252 se reconocen.</translation>
</message>
<message>
<source>Survey</source>
<translation>Encuesta</translation>
</message>
<message>
<source>The rows, with the fields' labels as aliases.</source>
<translation>Las filas, con las etiquetas de los campos como alias.</translation>
</message>
<message>
<source>Codebook</source>
<translation>Diccionario de datos</translation>
</message>
<message>
<source>Every field of the file, kept or not, with its label and the meaning of its codes.</source>
<translation>Todos los campos del archivo, se conserven o no, con su etiqueta y el significado de sus códigos.</translation>
</message>
<message>
<source>Fields read</source>
<translation>Campos leídos</translation>
</message>
<message>
<source>{rows} rows and {count} of {total} fields were read.</source>
<translation>Se leyeron {rows} filas y {count} de {total} campos.</translation>
</message>
<message>
<source>Kind of match</source>
<translation>Tipo de coincidencia</translation>
</message>
<message>
<source>Similarity of the names</source>
<translation>Similitud de los nombres</translation>
</message>
<message>
<source>Id of the closest area</source>
<translation>ID del área más parecida</translation>
</message>
<message>
<source>Name of the closest area</source>
<translation>Nombre del área más parecida</translation>
</message>
<message>
<source>Match area names</source>
<translation>Emparejar nombres de áreas</translation>
</message>
<message>
<source>fuzzy, join, spelling, accents, district, unmatched, place names</source>
<translation>coincidencia aproximada, unión, ortografía, acentos, distrito, municipio, sin coincidencia, topónimos</translation>
</message>
<message>
<source>Gives each row of a table the id of the area that it names, however the name is spelt.

Use it when a tool says that ids are not among the areas. It ignores differences in case, accents, punctuation, word order, words such as “District”, and a single wrong letter in a long name. Then choose area_id as the area field in the other tools.

Doubtful names get no area_id. They come first in the table of names to review, with the closest area. Fill in area_id there, and run again with that table as the checked pairs.</source>
<translation>Asigna a cada fila de una tabla el ID del área que nombra, como sea que esté escrito el nombre.

Úsela cuando una herramienta diga que hay ID que no están entre las áreas. Pasa por alto las diferencias de mayúsculas, acentos, puntuación y orden de las palabras, palabras como “Distrito” y una sola letra errónea en un nombre largo. Luego elija area_id como campo de área en las demás herramientas.

Los nombres dudosos no reciben area_id. Encabezan la tabla de nombres por revisar, con el área más parecida. Complete allí area_id y vuelva a ejecutar con esa tabla como pares verificados.</translation>
</message>
<message>
<source>Table with names</source>
<translation>Tabla con nombres</translation>
</message>
<message>
<source>A survey, or any table that names areas.</source>
<translation>Una encuesta, o cualquier tabla que nombre áreas.</translation>
</message>
<message>
<source>Name in the table</source>
<translation>Nombre en la tabla</translation>
</message>
<message>
<source>The names to be matched.</source>
<translation>Los nombres que se van a emparejar.</translation>
</message>
<message>
<source>The areas as the map spells them, with a row per area.</source>
<translation>Las áreas tal como se escriben en el mapa, con una fila por área.</translation>
</message>
<message>
<source>Name of the area</source>
<translation>Nombre del área</translation>
</message>
<message>
<source>Needed if the id is a code. Areas may share a name.</source>
<translation>Necesario si el ID es un código. Varias áreas pueden tener el mismo nombre.</translation>
</message>
<message>
<source>Parent in the table</source>
<translation>Área superior en la tabla</translation>
</message>
<message>
<source>The larger area of each row, to distinguish areas of the same name.</source>
<translation>El área más grande de cada fila, para distinguir las áreas del mismo nombre.</translation>
</message>
<message>
<source>Checked pairs</source>
<translation>Pares verificados</translation>
</message>
<message>
<source>The names to review from an earlier run, with area_id filled in. Where it is empty, a name gets none.</source>
<translation>Los nombres por revisar de una ejecución anterior, con area_id completado. Donde está vacío, el nombre queda sin área.</translation>
</message>
<message>
<source>Accept one wrong letter in a long name</source>
<translation>Aceptar una letra errónea en un nombre largo</translation>
</message>
<message>
<source>Only where no other area has a similar name, and no other name matches that area. The log lists each such match.</source>
<translation>Solo cuando ninguna otra área tiene un nombre similar y ningún otro nombre coincide con esa área. El registro lista cada una de estas coincidencias.</translation>
</message>
<message>
<source>Table with area ids</source>
<translation>Tabla con ID de áreas</translation>
</message>
<message>
<source>Every row, with area_id, match and score.</source>
<translation>Todas las filas, con area_id, match y score.</translation>
</message>
<message>
<source>Names to review</source>
<translation>Nombres por revisar</translation>
</message>
<message>
<source>A row per name, with the doubtful names first.</source>
<translation>Una fila por nombre, empezando por los dudosos.</translation>
</message>
<message>
<source>Names matched</source>
<translation>Nombres emparejados</translation>
</message>
<message>
<source>Doubtful names</source>
<translation>Nombres dudosos</translation>
</message>
<message>
<source>Names with no similar area</source>
<translation>Nombres sin un área similar</translation>
</message>
<message>
<source>MICS indicator</source>
<translation>Indicador MICS</translation>
</message>
<message>
<source>UNICEF, MICS6, stunting, water, sanitation, child marriage, fertility, mortality, rule, SPSS</source>
<translation>UNICEF, MICS6, desnutrición crónica, agua, saneamiento, matrimonio infantil, fecundidad, mortalidad, regla, SPSS</translation>
</message>
<message>
<source>Computes an indicator from a MICS6 file, as rows that the other tools take.

No definition has been checked on a real MICS file, and countries adapt their codes. The log shows the rule and the national figure: compare that with the survey's report, and edit the rule if they differ.

In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”.</source>
<translation>Calcula un indicador a partir de un archivo MICS6, en filas que aceptan las demás herramientas.

Ninguna definición se ha verificado con un archivo MICS real, y los países adaptan sus códigos. El registro muestra la regla y la cifra nacional: compárela con el informe de la encuesta, y edite la regla si difieren.

En la siguiente herramienta, elija “value” como variable de interés, con “weight”, “cluster” y “stratum”. Para fecundidad y mortalidad, elija también “trials” y el grupo “band”, y termine con “Combinar tramos de edad”.</translation>
</message>
<message>
<source>MICS file</source>
<translation>Archivo MICS</translation>
</message>
<message>
<source>Such as ch.sav, wm.sav, hh.sav or bh.sav.</source>
<translation>Por ejemplo, ch.sav, wm.sav, hh.sav o bh.sav.</translation>
</message>
<message>
<source>An id such as MICS_STUNTING, or words such as “basic water”. The manual lists them all.</source>
<translation>Un ID como MICS_STUNTING, o palabras en inglés como “basic water”. El manual los lista todos.</translation>
</message>
<message>
<source>Fertility needs the women's file and the birth history.</source>
<translation>La fecundidad requiere el archivo de mujeres y la historia de nacimientos.</translation>
</message>
<message>
<source>Further variables to keep, with commas between, such as HL4, windex5.</source>
<translation>Otras variables que conservar, separadas por comas, como HL4, windex5.</translation>
</message>
<message>
<source>Such as: CM17 = 1 and WB4 in 15..24. Default: the indicator's own, or else everyone.</source>
<translation>Por ejemplo: CM17 = 1 and WB4 in 15..24. Por defecto: la del indicador o, si no la tiene, todos.</translation>
</message>
<message>
<source>A test, such as MN19A = “A”, or an amount, such as CM11. Default: the indicator's own.</source>
<translation>Una condición, como MN19A = “A”, o una cantidad, como CM11. Por defecto: la del indicador.</translation>
</message>
<message>
<source>Find neighbours</source>
<translation>Buscar áreas vecinas</translation>
</message>
<message>
<source>adjacency, contiguity, graph, queen, spatial weights, island</source>
<translation>adyacencia, contigüidad, grafo, reina, pesos espaciales, isla</translation>
</message>
<message>
<source>Draws a line between each pair of neighbouring areas, and names the islands and separate groups.

Spatial models find the neighbours by themselves. Use this tool to see them, or to change them: delete a line, or add one (for example, for a ferry) and type the two area ids into its fields “from” and “to”. Then give the layer to the model as its neighbours. Only those two fields count, not where a line is drawn.</source>
<translation>Traza una línea entre cada par de áreas vecinas, e identifica las islas y los grupos separados.

Los modelos espaciales encuentran las áreas vecinas por sí solos. Use esta herramienta para verlas o cambiarlas: elimine una línea, o agregue una (por un transbordador, por ejemplo) y escriba los ID de las dos áreas en sus campos “from” y “to”. Luego indique la capa al modelo como áreas vecinas. Solo cuentan esos dos campos, no por dónde se traza la línea.</translation>
</message>
<message>
<source>Tolerance (metres)</source>
<translation>Tolerancia (metros)</translation>
</message>
<message>
<source>Areas this close count as neighbours, since digitised borders rarely meet exactly. 0 or more.</source>
<translation>Las áreas a esta distancia cuentan como vecinas, ya que los límites digitalizados rara vez coinciden exactamente. 0 o más.</translation>
</message>
<message>
<source>A line per pair of areas, with the fields from and to.</source>
<translation>Una línea por par de áreas, con los campos from y to.</translation>
</message>
<message>
<source>Pairs of neighbours</source>
<translation>Pares de áreas vecinas</translation>
</message>
<message>
<source>Areas without a neighbour</source>
<translation>Áreas sin vecinas</translation>
</message>
<message>
<source>Separate groups, islands included</source>
<translation>Grupos separados, incluidas las islas</translation>
</message>
<message>
<source>Population</source>
<translation>Población</translation>
</message>
<message>
<source>Share of the area within the raster</source>
<translation>Proporción del área dentro del ráster</translation>
</message>
<message>
<source>Share of the area on cells with a value</source>
<translation>Proporción del área en celdas con valor</translation>
</message>
<message>
<source>Population of areas</source>
<translation>Población de las áreas</translation>
</message>
<message>
<source>WorldPop, GHSL, raster, zonal statistics, sum, people</source>
<translation>WorldPop, GHSL, ráster, estadísticas de zona, suma, personas</translation>
</message>
<message>
<source>Sums a population raster over each area.

Use it to get the population that aggregation needs. If possible, use rasters of the group that your indicator is about. A cell on a border is shared by the exact fraction on each side, so small areas get the right number of people and the parts add up to the whole. The log compares the sum with the raster’s total.</source>
<translation>Suma un ráster de población en cada área.

Úsela para obtener la población que requiere la agregación. Si es posible, use rásteres del grupo al que se refiere su indicador. Una celda situada en un límite se reparte según la fracción exacta de cada lado, así que las áreas pequeñas reciben el número correcto de personas y las partes suman el total. El registro compara la suma con el total del ráster.</translation>
</message>
<message>
<source>Areas with population</source>
<translation>Áreas con población</translation>
</message>
<message>
<source>The areas, with population and coverage.</source>
<translation>Las áreas, con population y coverage.</translation>
</message>
<message>
<source>People in the rasters</source>
<translation>Población en los rásteres</translation>
</message>
<message>
<source>Sum over the areas</source>
<translation>Suma de las áreas</translation>
</message>
<message>
<source>People outside every area</source>
<translation>Población fuera de todas las áreas</translation>
</message>
<message>
<source>Share of people in a parent</source>
<translation>Proporción de la población en un área superior</translation>
</message>
<message>
<source>Threshold (people per km²)</source>
<translation>Umbral (personas por km²)</translation>
</message>
<message>
<source>Urban share in the frame</source>
<translation>Proporción urbana en el marco muestral</translation>
</message>
<message>
<source>Urban share achieved</source>
<translation>Proporción urbana lograda</translation>
</message>
<message>
<source>urban, rural, threshold, density, stratification, sampling frame</source>
<translation>urbano, rural, umbral, densidad, estratificación, marco muestral</translation>
</message>
<message>
<source>Finds each area’s urban share, from a population raster and the known urban shares of larger areas.

Surveys over-sample towns, so a cluster-level model estimates urban and rural parts separately, and needs these shares to combine them. Within each parent, the densest cells are taken as urban until they hold exactly the share that the survey’s sampling frame gives.</source>
<translation>Calcula la proporción urbana de cada área, a partir de un ráster de población y de las proporciones urbanas conocidas de áreas más grandes.

Las encuestas sobremuestrean las zonas urbanas, así que un modelo a nivel de conglomerado estima por separado las partes urbana y rural, y necesita estas proporciones para combinarlas. Dentro de cada área superior, se toman como urbanas las celdas más densas hasta alcanzar exactamente la proporción que indica el marco muestral de la encuesta.</translation>
</message>
<message>
<source>All people per cell, if possible for the year of the frame’s census.</source>
<translation>Población total por celda, si es posible del año del censo del marco muestral.</translation>
</message>
<message>
<source>The areas whose urban share is known.</source>
<translation>Las áreas cuya proporción urbana se conoce.</translation>
</message>
<message>
<source>Parent id</source>
<translation>ID del área superior</translation>
</message>
<message>
<source>A code or name that no two parents share.</source>
<translation>Un código o nombre que no se repita entre áreas superiores.</translation>
</message>
<message>
<source>Urban share of each parent</source>
<translation>Proporción urbana de cada área superior</translation>
</message>
<message>
<source>From 0 to 1. Survey reports list it in the appendix on the sample design.</source>
<translation>De 0 a 1. Los informes de las encuestas la incluyen en el anexo sobre el diseño muestral.</translation>
</message>
<message>
<source>Rasters of the target group</source>
<translation>Rásteres del grupo objetivo</translation>
</message>
<message>
<source>Such as women of 15 to 49 in the survey’s year. Several are summed. Default: the population rasters.</source>
<translation>Por ejemplo, mujeres de 15 a 49 años en el año de la encuesta. Si son varios, se suman. Por defecto: los rásteres de población.</translation>
</message>
<message>
<source>Cell size (metres)</source>
<translation>Tamaño de celda (metros)</translation>
</message>
<message>
<source>Sums a finer raster into cells of about this size first; 1000 is usual. 0 keeps its own cells.</source>
<translation>Suma antes un ráster más fino en celdas de aproximadamente este tamaño; lo habitual es 1000. Con 0 se conservan sus celdas.</translation>
</message>
<message>
<source>Areas with urban share</source>
<translation>Áreas con proporción urbana</translation>
</message>
<message>
<source>The areas, with urban_frac.</source>
<translation>Las áreas, con urban_frac.</translation>
</message>
<message>
<source>A GeoTIFF: 1 for urban cells, 0 for rural ones, and a fraction for cells at the threshold.</source>
<translation>Un GeoTIFF: 1 en las celdas urbanas, 0 en las rurales y una fracción en las que están en el umbral.</translation>
</message>
<message>
<source>Thresholds</source>
<translation>Umbrales</translation>
</message>
<message>
<source>The parents, with their threshold and the share achieved.</source>
<translation>Las áreas superiores, con su umbral y la proporción lograda.</translation>
</message>
<message>
<source>From the tool “Direct estimates”, or as published.</source>
<translation>De la herramienta “Estimaciones directas”, o tal como se publicaron.</translation>
</message>
<message>
<source>Area of each direct estimate</source>
<translation>Área de cada estimación directa</translation>
</message>
<message>
<source>Holds the areas' ids.</source>
<translation>Contiene los ID de las áreas.</translation>
</message>
<message>
<source>Needed if the table's field “indicator” holds several.</source>
<translation>Necesario si el campo “indicator” de la tabla contiene varios.</translation>
</message>
<message>
<source>Shares run from 0 to 1. Default: the field that belongs to the chosen error, such as “total” for “total_se”. With neither chosen, “fixed_est” if there is one, else “estimate”.</source>
<translation>Las proporciones van de 0 a 1. Por defecto: el campo que corresponde al error elegido, como “total” para “total_se”. Si no se elige ninguno de los dos, “fixed_est” si existe; si no, “estimate”.</translation>
</message>
<message>
<source>In the estimate's unit. Default: the field that belongs to the estimate, such as “total_se” for “total” or “fixed_se” for “fixed_est”; else “se”.</source>
<translation>En la unidad de la estimación. Por defecto: el campo que corresponde a la estimación, como “total_se” para “total” o “fixed_se” para “fixed_est”; si no, “se”.</translation>
</message>
<message>
<source>Variance</source>
<translation>Varianza</translation>
</message>
<message>
<source>In place of the standard error, if the table gives its square.</source>
<translation>En lugar del error estándar, si la tabla da su cuadrado.</translation>
</message>
<message>
<source>Sets the weight of estimates of exactly 0 or 1. Default: the estimate's “n_eff”, if any, else the other areas' median.</source>
<translation>Define el peso de las estimaciones de exactamente 0 o 1. Por defecto: el “n_eff” de la estimación si existe; si no, la mediana de las demás áreas.</translation>
</message>
<message>
<source>Read the estimates as counts</source>
<translation>Leer las estimaciones como conteos</translation>
</message>
<message>
<source>Each estimate becomes a count of events in its effective sample size. The textbook model needs it for rare outcomes.</source>
<translation>Cada estimación se convierte en un conteo de eventos en su tamaño de muestra efectivo. El modelo de libro de texto lo necesita para los eventos poco frecuentes.</translation>
</message>
<message>
<source>Pool the sampling variances</source>
<translation>Combinar las varianzas muestrales</translation>
</message>
<message>
<source>Averages each area's variance with the others', and takes the result as known. It needs the fields n_obs and n_clusters. With those fields, the default model does better.</source>
<translation>Promedia la varianza de cada área con las de las demás, y toma el resultado como conocido. Requiere los campos n_obs y n_clusters. Con esos campos, el modelo por defecto da mejores resultados.</translation>
</message>
<message>
<source>Population rasters</source>
<translation>Rásteres de población</translation>
</message>
<message>
<source>People per cell. Several are summed, such as age groups or the tiles of one map.</source>
<translation>Personas por celda. Si son varios, como grupos de edad o teselas de un mapa, se suman.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>Rásteres de covariables</translation>
</message>
<message>
<source>Continuous values, on any grids and in any CRSs.</source>
<translation>Valores continuos, en cualquier cuadrícula y cualquier SRC.</translation>
</message>
<message>
<source>Names of the covariates</source>
<translation>Nombres de las covariables</translation>
</message>
<message>
<source>A field name for each raster, in order, with commas between. Default: the layers’ names.</source>
<translation>Un nombre de campo por ráster, en orden y separados por comas. Por defecto: los nombres de las capas.</translation>
</message>
<message>
<source>The population rasters hold people per km²</source>
<translation>Los rásteres de población contienen personas por km²</translation>
</message>
<message>
<source>Each cell is then multiplied by its true area.</source>
<translation>Cada celda se multiplica entonces por su superficie real.</translation>
</message>
<message>
<source>Extra no-data value</source>
<translation>Valor adicional sin datos</translation>
</message>
<message>
<source>A code that is taken as no data in every raster of this run. Their own no-data values still apply.</source>
<translation>Un código que se toma como sin datos en todos los rásteres de esta ejecución. Sus propios valores sin datos siguen vigentes.</translation>
</message>
<message>
<source>The points were displaced as DHS does it</source>
<translation>Los puntos se desplazaron como lo hace DHS</translation>
</message>
<message>
<source>Averages over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.</source>
<translation>Promedia en 2 km (urbano) o hasta 10 km (rural). Desactívelo si las ubicaciones son las reales.</translation>
</message>
<message>
<source>Share covered</source>
<translation>Proporción cubierta</translation>
</message>
<message>
<source>“{layer}” is a web service or a virtual layer. Export it as a GeoTIFF first.</source>
<translation>“{layer}” es un servicio web o una capa virtual. Expórtela antes como GeoTIFF.</translation>
</message>
<message>
<source>The no-data value of “{layer}” is switched off in its properties, so {value:g} counts as a value.</source>
<translation>El valor sin datos de “{layer}” está desactivado en sus propiedades, así que {value:g} cuenta como un valor.</translation>
</message>
<message>
<source>Holds the areas' ids. Without it, give the cluster points.</source>
<translation>Contiene los ID de las áreas. Si no lo tiene, indique los puntos de los conglomerados.</translation>
</message>
<message>
<source>A point per cluster, if the survey has no field for the areas.</source>
<translation>Un punto por conglomerado, si la encuesta no tiene un campo de área.</translation>
</message>
<message>
<source>Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else with trials as a rate, and the rest as an amount.</source>
<translation>“Automático” trata como proporción los valores 0/1, o los eventos enteros dentro de ensayos enteros. Trata cualquier otro caso con ensayos como tasa, y el resto como cantidad.</translation>
</message>
<message>
<source>From 0 to 1. With the urban field, it allows a model of clusters.</source>
<translation>De 0 a 1. Junto con el campo urbano/rural, permite un modelo de conglomerados.</translation>
</message>
<message>
<source>Example data</source>
<translation>Datos de ejemplo</translation>
</message>
<message>
<source>sample, demo, tutorial, made-up country, truth</source>
<translation>muestra, demostración, tutorial, país ficticio, valores verdaderos</translation>
</message>
<message>
<source>Creates an artificial country, with boundaries, a survey, cluster points, rasters, a census and the true values.

Use it to learn the other tools, and to see how near their estimates come to the truth. Start by estimating “stunted” with the guided tool. As in real surveys, towns are over-sampled, some districts have no cluster, and a few points are in the sea or at (0, 0).</source>
<translation>Genera un país ficticio, con límites, una encuesta, puntos de conglomerados, rásteres, un censo y los valores verdaderos.

Úsela para aprender las demás herramientas y ver cuánto se acercan sus estimaciones a la verdad. Empiece por estimar “stunted” con la herramienta guiada. Como en las encuestas reales, hay sobremuestreo urbano, algunos distritos no tienen conglomerados y unos pocos puntos caen en el mar o en (0, 0).</translation>
</message>
<message>
<source>A whole number from 0 up. Each gives another country.</source>
<translation>Un número entero de 0 en adelante. Cada uno da un país distinto.</translation>
</message>
<message>
<source>Replace files of the same names</source>
<translation>Reemplazar los archivos del mismo nombre</translation>
</message>
<message>
<source>Otherwise the tool stops if the folder holds other data under one of its file names.</source>
<translation>Si no, la herramienta se detiene cuando la carpeta contiene otros datos con alguno de sus nombres de archivo.</translation>
</message>
<message>
<source>Thirteen files are saved here.</source>
<translation>Aquí se guardan trece archivos.</translation>
</message>
<message>
<source>Districts</source>
<translation>Distritos</translation>
</message>
<message>
<source>Provinces</source>
<translation>Provincias</translation>
</message>
<message>
<source>True values</source>
<translation>Valores verdaderos</translation>
</message>
<message>
<source>Population raster</source>
<translation>Ráster de población</translation>
</message>
<message>
<source>Night lights raster</source>
<translation>Ráster de luces nocturnas</translation>
</message>
<message>
<source>Remoteness raster</source>
<translation>Ráster de lejanía</translation>
</message>
<message>
<source>Three survey rounds</source>
<translation>Tres rondas de encuesta</translation>
</message>
<message>
<source>True values by year</source>
<translation>Valores verdaderos por año</translation>
</message>
<message>
<source>Chance of being publishable</source>
<translation>Probabilidad de ser publicable</translation>
</message>
<message>
<source>Expected CV, direct</source>
<translation>CV esperado, estimación directa</translation>
</message>
<message>
<source>Expected CV, with the model</source>
<translation>CV esperado, con el modelo</translation>
</message>
<message>
<source>Clusters needed, direct</source>
<translation>Conglomerados necesarios, estimación directa</translation>
</message>
<message>
<source>Clusters needed, with the model</source>
<translation>Conglomerados necesarios, con el modelo</translation>
</message>
<message>
<source>Value assumed</source>
<translation>Valor supuesto</translation>
</message>
<message>
<source>Allocation</source>
<translation>Asignación</translation>
</message>
<message>
<source>Publishable areas expected</source>
<translation>Áreas publicables esperadas</translation>
</message>
<message>
<source>Plan the next survey</source>
<translation>Planificar la próxima encuesta</translation>
</message>
<message>
<source>sample size, allocation, clusters, design effect, precision, budget, power</source>
<translation>tamaño de muestra, asignación, afijación, conglomerados, efecto de diseño, precisión, presupuesto, potencia</translation>
</message>
<message>
<source>Says how many clusters each area needs for its estimate to be publishable, with and without the model.

It uses this survey's design effects, and the fit's errors and quality rules. Give a total to get the allocation that makes the most areas publishable. The curve shows what a larger or smaller survey would give.

The next survey is assumed to have clusters of the same size, and to use each area as a stratum.</source>
<translation>Indica cuántos conglomerados necesita cada área para que su estimación sea publicable, con y sin el modelo.

Usa los efectos de diseño de esta encuesta, y los errores y las reglas de calidad del ajuste. Indique un total para obtener la asignación que hace publicables más áreas. La curva muestra qué daría una encuesta más grande o más pequeña.

Se supone que la próxima encuesta tiene conglomerados del mismo tamaño y usa cada área como estrato.</translation>
</message>
<message>
<source>The areas that the fit was made for.</source>
<translation>Las áreas para las que se hizo el ajuste.</translation>
</message>
<message>
<source>Clusters in all</source>
<translation>Total de conglomerados</translation>
</message>
<message>
<source>The number to divide among the areas. Leave it empty to give each area what it needs.</source>
<translation>El número que se reparte entre las áreas. Déjelo vacío para dar a cada área lo que necesita.</translation>
</message>
<message>
<source>Plan for the model's estimates</source>
<translation>Planificar para las estimaciones del modelo</translation>
</message>
<message>
<source>Untick it to plan for direct estimates, which need more clusters.</source>
<translation>Desmárquelo para planificar estimaciones directas, que necesitan más conglomerados.</translation>
</message>
<message>
<source>Fewest clusters in an area</source>
<translation>Mínimo de conglomerados por área</translation>
</message>
<message>
<source>With fewer than two, an area's own error can't be measured.</source>
<translation>Con menos de dos, no se puede medir el error propio de un área.</translation>
</message>
<message>
<source>Most clusters in an area</source>
<translation>Máximo de conglomerados por área</translation>
</message>
<message>
<source>An area that needs more is marked, and gets the minimum number of clusters.</source>
<translation>Un área que necesita más se marca, y recibe el número mínimo de conglomerados.</translation>
</message>
<message>
<source>For the allocation by population. Default: the one saved in the fit.</source>
<translation>Para la asignación según la población. Por defecto: la guardada en el ajuste.</translation>
</message>
<message>
<source>Survey plan</source>
<translation>Plan de la encuesta</translation>
</message>
<message>
<source>The areas with their clusters and expected errors.</source>
<translation>Las áreas con sus conglomerados y errores esperados.</translation>
</message>
<message>
<source>Curve</source>
<translation>Curva</translation>
</message>
<message>
<source>A picture of the publishable areas against the size of the sample.</source>
<translation>Un gráfico de las áreas publicables según el tamaño de la muestra.</translation>
</message>
<message>
<source>Table of the curve</source>
<translation>Tabla de la curva</translation>
</message>
<message>
<source>A row per total, method and allocation.</source>
<translation>Una fila por total, método y asignación.</translation>
</message>
<message>
<source>Simulate a survey</source>
<translation>Simular una encuesta</translation>
</message>
<message>
<source>synthetic, population, two-stage, sample, truth, practice</source>
<translation>sintético, población, bietápico, muestra, valores verdaderos, práctica</translation>
</message>
<message>
<source>Creates an artificial population on your own areas, and draws a stratified two-stage survey of it.

Use it to try an estimator where the truth is known, or to see what a planned survey would give. The survey has the fields “value” and “trials”, “weight”, “cluster”, “stratum” and “urban”, and names each respondent's area (“area_id”) and parent (“parent_id”). To repeat this many times and score the estimators, use “Simulation study”.</source>
<translation>Genera una población ficticia en sus propias áreas, y selecciona de ella una encuesta estratificada en dos etapas.

Úsela para probar un estimador cuando se conoce la verdad, o para ver qué daría una encuesta planificada. La encuesta tiene los campos “value” y “trials”, “weight”, “cluster”, “stratum” y “urban”, e indica el área (“area_id”) y el área superior (“parent_id”) de cada encuestado. Para repetir esto muchas veces y evaluar los estimadores, use “Estudio de simulación”.</translation>
</message>
<message>
<source>The areas with their true value, and the fields that were simulated.</source>
<translation>Las áreas con su valor verdadero, y los campos que se simularon.</translation>
</message>
<message>
<source>Simulated survey</source>
<translation>Encuesta simulada</translation>
</message>
<message>
<source>A row per respondent.</source>
<translation>Una fila por encuestado.</translation>
</message>
<message>
<source>Root mean squared error</source>
<translation>Raíz del error cuadrático medio</translation>
</message>
<message>
<source>Mean relative error</source>
<translation>Error relativo medio</translation>
</message>
<message>
<source>Coverage of the intervals</source>
<translation>Cobertura de los intervalos</translation>
</message>
<message>
<source>Width of the intervals</source>
<translation>Amplitud de los intervalos</translation>
</message>
<message>
<source>R² inside parents</source>
<translation>R² dentro de las áreas superiores</translation>
</message>
<message>
<source>Correlation inside parents</source>
<translation>Correlación dentro de las áreas superiores</translation>
</message>
<message>
<source>{score}: Monte Carlo error</source>
<translation>{score}: error de Monte Carlo</translation>
</message>
<message>
<source>Mean true value</source>
<translation>Valor verdadero medio</translation>
</message>
<message>
<source>Areas without an estimate</source>
<translation>Áreas sin estimación</translation>
</message>
<message>
<source>Areas without an interval</source>
<translation>Áreas sin intervalo</translation>
</message>
<message>
<source>Replicates scored</source>
<translation>Réplicas evaluadas</translation>
</message>
<message>
<source>Surveys that could not be fitted</source>
<translation>Encuestas que no se pudieron ajustar</translation>
</message>
<message>
<source>Fits that did not converge</source>
<translation>Ajustes que no convergieron</translation>
</message>
<message>
<source>Simulation study</source>
<translation>Estudio de simulación</translation>
</message>
<message>
<source>monte carlo, replicates, coverage, bias, rmse, disaggregation, sample size, dask</source>
<translation>monte carlo, réplicas, cobertura, sesgo, rmse, desagregación, tamaño de muestra, dask</translation>
</message>
<message>
<source>Draws many surveys of artificial populations on your own areas, and scores estimators against the truth.

Use it before you trust a method, especially disaggregation, whose detail no survey can check. The result depends on how much the covariates explain, so try an optimistic setting and a pessimistic one. Each score has a Monte Carlo error: differences below twice that may be due to chance.

A model takes a second or more per replicate. Choose a folder to keep finished replicates: a cancelled study then resumes, and more replicates or models can be added later.</source>
<translation>Selecciona muchas encuestas de poblaciones ficticias en sus propias áreas, y evalúa los estimadores frente a la verdad.

Úsela antes de confiar en un método, sobre todo en la desagregación, cuyo detalle ninguna encuesta puede verificar. El resultado depende de cuánto explican las covariables, así que pruebe un escenario optimista y otro pesimista. Cada puntaje tiene un error de Monte Carlo: las diferencias menores que el doble de ese error pueden deberse al azar.

Un modelo tarda un segundo o más por réplica. Elija una carpeta para guardar las réplicas terminadas: así se puede reanudar un estudio cancelado y agregar después más réplicas o modelos.</translation>
</message>
<message>
<source>Estimators</source>
<translation>Estimadores</translation>
</message>
<message>
<source>Those marked “area known” see each cluster's area. The others see only its parent.</source>
<translation>Los marcados con “área conocida” conocen el área de cada conglomerado. Los demás solo conocen su área superior.</translation>
</message>
<message>
<source>How many surveys to draw, from 1 to 100,000.</source>
<translation>Cuántas encuestas seleccionar, de 1 a 100 000.</translation>
</message>
<message>
<source>Draw new noise for each survey</source>
<translation>Generar ruido nuevo para cada encuesta</translation>
</message>
<message>
<source>Turn it off to survey one population again and again, which shows each area's bias.</source>
<translation>Desactívelo para encuestar una misma población una y otra vez, lo que muestra el sesgo de cada área.</translation>
</message>
<message>
<source>Scores by area</source>
<translation>Puntajes por área</translation>
</message>
<message>
<source>The areas with each estimator's error, bias and coverage.</source>
<translation>Las áreas con el error, el sesgo y la cobertura de cada estimador.</translation>
</message>
<message>
<source>Scores</source>
<translation>Puntajes</translation>
</message>
<message>
<source>A row per estimator, with Monte Carlo errors.</source>
<translation>Una fila por estimador, con los errores de Monte Carlo.</translation>
</message>
<message>
<source>A row per area and estimator, with Monte Carlo errors.</source>
<translation>Una fila por área y estimador, con los errores de Monte Carlo.</translation>
</message>
<message>
<source>Folder for finished replicates</source>
<translation>Carpeta para las réplicas terminadas</translation>
</message>
<message>
<source>Choose the same folder again to resume. It can hold only one study.</source>
<translation>Vuelva a elegir la misma carpeta para reanudar. Solo puede contener un estudio.</translation>
</message>
<message>
<source>No folder was chosen for finished replicates, so cancelling loses them.</source>
<translation>No se eligió una carpeta para las réplicas terminadas, así que se pierden al cancelar.</translation>
</message>
<message>
<source>Finished replicates are kept in {folder}, even if you cancel.</source>
<translation>Las réplicas terminadas se guardan en {folder}, aunque cancele.</translation>
</message>
<message>
<source>{name}: root mean squared error {rmse:.3g}.</source>
<translation>{name}: raíz del error cuadrático medio {rmse:.3g}.</translation>
</message>
<message>
<source>{cover:.1%} of its intervals contained the true value.</source>
<translation>El {cover:.1%} de sus intervalos contenía el valor verdadero.</translation>
</message>
<message>
<source>Areas without an estimate, left out of its scores: {no_value:.1f} on average.</source>
<translation>Áreas sin estimación, excluidas de sus puntajes: {no_value:.1f} en promedio.</translation>
</message>
<message>
<source>A standard deviation from 0 to 2, on the logit or log scale: 0.1 is about 10% in the odds or the rate.</source>
<translation>Una desviación estándar de 0 a 2, en la escala logit o logarítmica: 0.1 es cerca del 10% en los momios (odds) o en la tasa.</translation>
</message>
<message>
<source>From -3 to 3, on the logit or log scale: -0.4 lowers the odds or the rate by a third.</source>
<translation>De -3 a 3, en la escala logit o logarítmica: -0.4 reduce en un tercio los momios (odds) o la tasa.</translation>
</message>
<message>
<source>The larger areas. The rural and the urban part of each are the strata.</source>
<translation>Las áreas más grandes. La parte rural y la urbana de cada una son los estratos.</translation>
</message>
<message>
<source>People in each area. Needed, unless you give a population by group.</source>
<translation>Personas en cada área. Necesaria, salvo que indique una población por grupo.</translation>
</message>
<message>
<source>Fields that affect the outcome, and that the models may use. Default: two simulated fields.</source>
<translation>Campos que influyen en la variable de interés y que los modelos pueden usar. Por defecto: dos campos simulados.</translation>
</message>
<message>
<source>From 0 to 1. Default: simulated.</source>
<translation>De 0 a 1. Por defecto: se simula.</translation>
</message>
<message>
<source>A rate per person and year (log)</source>
<translation>Una tasa por persona y año (log)</translation>
</message>
<message>
<source>A share is asked as yes or no. A rate is a count of events over about four years.</source>
<translation>Una proporción se pregunta como sí o no. Una tasa es un conteo de eventos durante unos cuatro años.</translation>
</message>
<message>
<source>National mean</source>
<translation>Media nacional</translation>
</message>
<message>
<source>A share, or a rate up to 100.</source>
<translation>Una proporción, o una tasa de hasta 100.</translation>
</message>
<message>
<source>Clusters in the survey</source>
<translation>Conglomerados en la encuesta</translation>
</message>
<message>
<source>From 2 to 50,000, shared among the strata by the square root of their size. Default: five per area.</source>
<translation>De 2 a 50 000, repartidos entre los estratos según la raíz cuadrada de su tamaño. Por defecto: cinco por área.</translation>
</message>
<message>
<source>Respondents per cluster</source>
<translation>Encuestados por conglomerado</translation>
</message>
<message>
<source>From 1 to 100.</source>
<translation>De 1 a 100.</translation>
</message>
<message>
<source>Spread from the covariates</source>
<translation>Dispersión debida a las covariables</translation>
</message>
<message>
<source>Spread from a covariate that models can't see</source>
<translation>Dispersión debida a una covariable que los modelos no conocen</translation>
</message>
<message>
<source>Spatial noise between areas</source>
<translation>Ruido espacial entre áreas</translation>
</message>
<message>
<source>Independent noise between areas</source>
<translation>Ruido independiente entre áreas</translation>
</message>
<message>
<source>Noise between clusters</source>
<translation>Ruido entre conglomerados</translation>
</message>
<message>
<source>Gap from rural to urban</source>
<translation>Brecha de lo rural a lo urbano</translation>
</message>
<message>
<source>Gap from the first group of a field to its last</source>
<translation>Brecha del primer grupo de un campo al último</translation>
</message>
<message>
<source>Skewness of the noise</source>
<translation>Asimetría del ruido</translation>
</message>
<message>
<source>From -2 to 2. Above 0, a few areas and clusters are far above the others. 0 is normal noise.</source>
<translation>De -2 a 2. Por encima de 0, unas pocas áreas y conglomerados quedan muy por encima de los demás. 0 es ruido normal.</translation>
</message>
<message>
<source>More noise in small areas</source>
<translation>Más ruido en las áreas pequeñas</translation>
</message>
<message>
<source>From 0 to 1. At 1, an area with a quarter of the people has twice the noise. At 0, size does not matter.</source>
<translation>De 0 a 1. Con 1, un área con la cuarta parte de la población tiene el doble de ruido. Con 0, el tamaño no importa.</translation>
</message>
<message>
<source>Unequal noise between clusters</source>
<translation>Ruido desigual entre conglomerados</translation>
</message>
<message>
<source>From 0 to 1. At 0.5, clusters vary over seven times as much in some areas as in others. At 0, equally.</source>
<translation>De 0 a 1. Con 0.5, los conglomerados varían más de siete veces más en unas áreas que en otras. Con 0, varían por igual.</translation>
</message>
<message>
<source>Spread of the urban gap between areas</source>
<translation>Dispersión de la brecha urbano-rural entre áreas</translation>
</message>
<message>
<source>Fields of the population by group, such as sex or age.</source>
<translation>Campos de la población por grupo, como el sexo o la edad.</translation>
</message>
<message>
<source>A row per respondent, or per cluster when trials are given.</source>
<translation>Una fila por encuestado, o por conglomerado si se indican ensayos.</translation>
</message>
<message>
<source>Outcome</source>
<translation>Variable de interés</translation>
</message>
<message>
<source>0/1, yes/no, a count or an amount.</source>
<translation>0/1, sí/no, un conteo o una cantidad.</translation>
</message>
<message>
<source>Trials or exposure</source>
<translation>Ensayos o exposición</translation>
</message>
<message>
<source>How many people or years each row's outcome refers to. Leave it empty if each row is one person.</source>
<translation>A cuántas personas o años se refiere la variable de interés de cada fila. Déjelo vacío si cada fila es una persona.</translation>
</message>
<message>
<source>Area of each survey row</source>
<translation>Área de cada fila de la encuesta</translation>
</message>
<message>
<source>Survey weight</source>
<translation>Factor de expansión</translation>
</message>
<message>
<source>Leave it empty if all rows have the same weight.</source>
<translation>Déjelo vacío si todas las filas tienen el mismo factor de expansión.</translation>
</message>
<message>
<source>Cluster of each survey row</source>
<translation>Conglomerado de cada fila de la encuesta</translation>
</message>
<message>
<source>The primary sampling unit. Leave it empty only if rows were drawn one by one.</source>
<translation>La unidad primaria de muestreo (UPM). Déjelo vacío solo si las filas se seleccionaron una por una.</translation>
</message>
<message>
<source>Strata</source>
<translation>Estratos</translation>
</message>
<message>
<source>The design's strata. Several fields are crossed, such as region and residence.</source>
<translation>Los estratos del diseño muestral. Si son varios campos, como región y zona de residencia, se cruzan.</translation>
</message>
<message>
<source>Finite population correction</source>
<translation>Corrección por población finita</translation>
</message>
<message>
<source>The number of clusters in each stratum's population, or the fraction sampled.</source>
<translation>El número de conglomerados en la población de cada estrato, o la fracción de muestreo.</translation>
</message>
<message>
<source>Urban or rural</source>
<translation>Urbano o rural</translation>
</message>
<message>
<source>1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>1/0, U/R, urbano/rural, o 1/2 como en DHS.</translation>
</message>
<message>
<source>Groups</source>
<translation>Grupos</translation>
</message>
<message>
<source>Fields such as sex or age band. Each group gets its own rows in the long table.</source>
<translation>Campos como el sexo o el tramo de edad. Cada grupo tiene sus propias filas en la tabla larga.</translation>
</message>
<message>
<source>For several rounds in one table: each row's year, such as 2015 or 2015-16. Times are never added up.</source>
<translation>Para varias rondas en una tabla: el año de cada fila, como 2015 o 2015-16. Los períodos nunca se suman.</translation>
</message>
<message>
<source>Survey round</source>
<translation>Ronda de la encuesta</translation>
</message>
<message>
<source>Names each row's survey, where several surveys report on one time or one survey on several times. Default: each time is a survey of its own.</source>
<translation>Nombra la encuesta de cada fila, cuando varias encuestas informan sobre un período o una encuesta sobre varios. Por defecto: cada período es una encuesta distinta.</translation>
</message>
<message>
<source>A point per survey cluster.</source>
<translation>Un punto por conglomerado de la encuesta.</translation>
</message>
<message>
<source>Cluster id</source>
<translation>ID del conglomerado</translation>
</message>
<message>
<source>Holds the same ids as the survey's clusters.</source>
<translation>Contiene los mismos ID que los conglomerados de la encuesta.</translation>
</message>
<message>
<source>Urban or rural cluster</source>
<translation>Conglomerado urbano o rural</translation>
</message>
<message>
<source>URBAN_RURA in DHS files. Without it, all clusters count as rural.</source>
<translation>URBAN_RURA en los archivos de DHS. Sin él, todos los conglomerados cuentan como rurales.</translation>
</message>
<message>
<source>Snap up to (metres)</source>
<translation>Distancia máxima de asignación (metros)</translation>
</message>
<message>
<source>A point in no area gets the nearest one within this distance: 0 or more. DHS moves points up to 10 km.</source>
<translation>Un punto fuera de toda área se asigna a la más cercana dentro de esta distancia: 0 o más. DHS desplaza los puntos hasta 10 km.</translation>
</message>
<message>
<source>The areas to estimate, with a row per area. A table without geometry works too.</source>
<translation>Las áreas que estimar, con una fila por área. También sirve una tabla sin geometría.</translation>
</message>
<message>
<source>A polygon per area.</source>
<translation>Un polígono por área.</translation>
</message>
<message>
<source>Shown beside the id in messages, the long table and the report.</source>
<translation>Se muestra junto al ID en los mensajes, la tabla larga y el informe.</translation>
</message>
<message>
<source>Covariates</source>
<translation>Covariables</translation>
</message>
<message>
<source>Fields of the areas that help to predict the outcome. Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Campos de las áreas que ayudan a predecir la variable de interés. Los campos numéricos se usan como cantidades, y los de texto como categorías.</translation>
</message>
<message>
<source>Covariates whose numbers are categories</source>
<translation>Covariables cuyos números son categorías</translation>
</message>
<message>
<source>Fields such as a zone coded 1 to 4, whose numbers are codes and not amounts.</source>
<translation>Campos como una zona codificada de 1 a 4, cuyos números son códigos y no cantidades.</translation>
</message>
<message>
<source>People in each area: if possible, only those whom the indicator is about.</source>
<translation>Personas en cada área, de preferencia del grupo al que se refiere el indicador.</translation>
</message>
<message>
<source>People whom the indicator is about. Gives counts beside the shares.</source>
<translation>Personas a las que se refiere el indicador. Da conteos junto a las proporciones.</translation>
</message>
<message>
<source>The larger area that contains each area.</source>
<translation>El área más grande que contiene a cada área.</translation>
</message>
<message>
<source>The one to map, if the fit has several. Default: the first.</source>
<translation>El que se lleva al mapa, si el ajuste tiene varios. Por defecto: el primero.</translation>
</message>
<message>
<source>Group to map</source>
<translation>Grupo para el mapa</translation>
</message>
<message>
<source>Such as “female” or “sex=female, age=15-19”. Default: all groups together.</source>
<translation>Por ejemplo, “female” o “sex=female, age=15-19”. Por defecto: todos los grupos juntos.</translation>
</message>
<message>
<source>Time to map</source>
<translation>Período para el mapa</translation>
</message>
<message>
<source>If there are several times, the one to show, such as 2015. Default: the last with data.</source>
<translation>Si hay varios períodos, el que se muestra, como 2015. Por defecto: el último con datos.</translation>
</message>
<message>
<source>Interval level</source>
<translation>Nivel del intervalo</translation>
</message>
<message>
<source>From 0.5 to 0.999; 0.95 gives 95% intervals.</source>
<translation>De 0.5 a 0.999; 0.95 da intervalos del 95%.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semilla aleatoria</translation>
</message>
<message>
<source>A whole number from 0 up. The same inputs and seed give the same result.</source>
<translation>Un número entero de 0 en adelante. Las mismas entradas y la misma semilla dan el mismo resultado.</translation>
</message>
<message>
<source>Replicates</source>
<translation>Réplicas</translation>
</message>
<message>
<source>How often the work is repeated, a whole number. More replicates give more stable errors and take longer.</source>
<translation>Cuántas veces se repite el cálculo, un número entero. Más réplicas dan errores más estables y tardan más.</translation>
</message>
<message>
<source>Folds</source>
<translation>Particiones</translation>
</message>
<message>
<source>The areas are split into this many folds, each left out in turn: 2 or more. 0 leaves out one area at a time.</source>
<translation>Las áreas se dividen en este número de particiones, que se excluyen por turno: 2 o más. Con 0 se excluye un área cada vez.</translation>
</message>
<message>
<source>Dask scheduler</source>
<translation>Planificador de Dask</translation>
</message>
<message>
<source>An address such as tcp://127.0.0.1:8786. The input data is sent to that cluster, so name only one that you trust. Leave it empty to work on this computer; the numbers are the same.</source>
<translation>Una dirección como tcp://127.0.0.1:8786. Los datos de entrada se envían a ese clúster, así que indique solo uno de su confianza. Déjelo vacío para trabajar en este equipo; las cifras son las mismas.</translation>
</message>
<message>
<source>Choice of predictors</source>
<translation>Selección de predictores</translation>
</message>
<message>
<source>Leaves out the fields that do not help. BIC keeps fewer than AIC. Use the lasso for many candidates.</source>
<translation>Excluye los campos que no ayudan. BIC conserva menos que AIC. Use el lasso si hay muchos candidatos.</translation>
</message>
<message>
<source>None: keep all</source>
<translation>Ninguna: conservar todos</translation>
</message>
<message>
<source>By AIC</source>
<translation>Por AIC</translation>
</message>
<message>
<source>By BIC</source>
<translation>Por BIC</translation>
</message>
<message>
<source>Lasso, then pruning by variance inflation</source>
<translation>Lasso, y depuración por inflación de la varianza</translation>
</message>
<message>
<source>Textbook model</source>
<translation>Modelo de libro de texto</translation>
</message>
<message>
<source>Fits the model as textbooks and other programs do, to compare with them. Its limits are often too narrow.</source>
<translation>Ajusta el modelo como lo hacen los libros de texto y otros programas, para comparar con ellos. Sus límites suelen ser demasiado estrechos.</translation>
</message>
<message>
<source>Map over time</source>
<translation>Mapa temporal</translation>
</message>
<message>
<source>With a time field: every area at every time, in one set of classes. Play it with the Temporal Controller.</source>
<translation>Con un campo de período: cada área en cada período, con las mismas clases. Reprodúzcalo con el Controlador temporal.</translation>
</message>
<message>
<source>Survey file</source>
<translation>Archivo de la encuesta</translation>
</message>
<message>
<source>A zip from the DHS Program can be given as it is.</source>
<translation>Un zip del Programa DHS se puede usar tal cual.</translation>
</message>
<message>
<source>Fields to keep</source>
<translation>Campos que conservar</translation>
</message>
<message>
<source>Names with commas between; * stands for any letters, as in v001, v005, b3_*. Default: all.</source>
<translation>Nombres separados por comas; * representa cualquier texto, como en v001, v005, b3_*. Por defecto: todos.</translation>
</message>
<message>
<source>Aggregate to larger areas</source>
<translation>Agregar a áreas más grandes</translation>
</message>
<message>
<source>province, region, national, total, dissolve, population-weighted</source>
<translation>provincia, departamento, región, nacional, total, disolver, ponderado por población</translation>
</message>
<message>
<source>Turns the estimates of a fit into estimates for larger areas, or for the whole country.

Each draw of the fit is averaged by population, so the errors allow for the correlation between areas. Averaging the estimates in a spreadsheet can't do that. The polygons of each parent are dissolved.</source>
<translation>Convierte las estimaciones de un ajuste en estimaciones para áreas más grandes o para todo el país.

Cada extracción del ajuste se promedia según la población, así que los errores toman en cuenta la correlación entre áreas. Eso no se logra promediando las estimaciones en una hoja de cálculo. Los polígonos de cada área superior se disuelven.</translation>
</message>
<message>
<source>The larger area that contains each area. Leave it empty for one national figure.</source>
<translation>El área más grande que contiene a cada área. Déjelo vacío para obtener una sola cifra nacional.</translation>
</message>
<message>
<source>Benchmark to trusted figures</source>
<translation>Ajustar a totales confiables</translation>
</message>
<message>
<source>calibrate, rake, add up, consistent, official, national total</source>
<translation>benchmarking, calibrar, raking, sumar, coherente, oficial, total nacional</translation>
</message>
<message>
<source>Adjusts area estimates so that they add up to the figures already published for larger areas.

Use it last, before you publish, so that districts agree with their province or the nation. Every draw of the fit is adjusted, so the limits are updated too. The former values stay in “unbench” and “unbench_se”.</source>
<translation>Modifica las estimaciones de las áreas para que, agregadas, den las cifras ya publicadas de áreas más grandes.

Úsela al final, antes de publicar, para que los distritos concuerden con su provincia o con el país. Se modifica cada extracción del ajuste, así que también se actualizan los límites. Los valores anteriores quedan en “unbench” y “unbench_se”.</translation>
</message>
<message>
<source>Trusted figures</source>
<translation>Cifras de referencia</translation>
</message>
<message>
<source>A row per parent, or one row for the nation.</source>
<translation>Una fila por área superior, o una sola para el país.</translation>
</message>
<message>
<source>Parent of each figure</source>
<translation>Área superior de cada cifra</translation>
</message>
<message>
<source>Time of each figure</source>
<translation>Período de cada cifra</translation>
</message>
<message>
<source>For a fit with several times. Default: the field “time”.</source>
<translation>Para un ajuste con varios períodos. Por defecto: el campo “time”.</translation>
</message>
<message>
<source>National figures</source>
<translation>Cifras nacionales</translation>
</message>
<message>
<source>A second table, with the same fields, whose figures for all areas together are also matched.</source>
<translation>Una segunda tabla, con los mismos campos, cuyas cifras para todas las áreas juntas también se igualan.</translation>
</message>
<message>
<source>Match the figures of groups too</source>
<translation>Igualar también las cifras de los grupos</translation>
</message>
<message>
<source>Such as the figures for women and for men. The table's group fields need the same names as the fit's.</source>
<translation>Por ejemplo, las cifras de mujeres y de hombres. Los campos de grupo de la tabla deben llamarse igual que los del ajuste.</translation>
</message>
<message>
<source>Benchmark every indicator</source>
<translation>Ajustar a totales todos los indicadores</translation>
</message>
<message>
<source>All that the table names. The categories of one outcome are always benchmarked together.</source>
<translation>Todos los que nombra la tabla. Las categorías de una variable de interés siempre se ajustan juntas.</translation>
</message>
<message>
<source>Where the figures come from</source>
<translation>Origen de las cifras</translation>
</message>
<message>
<source>The first two match the figures exactly, and only the first adds their errors to the estimates. The third treats the figures as extra data, so the sums come close to them.</source>
<translation>Las dos primeras opciones igualan las cifras exactamente, y solo la primera suma sus errores a las estimaciones. La tercera trata las cifras como datos adicionales, así que las sumas se les acercan.</translation>
</message>
<message>
<source>The same survey</source>
<translation>La misma encuesta</translation>
</message>
<message>
<source>A census or register, without error</source>
<translation>Un censo o registro administrativo, sin error</translation>
</message>
<message>
<source>Another survey</source>
<translation>Otra encuesta</translation>
</message>
<message>
<source>The figures are totals</source>
<translation>Las cifras son totales</translation>
</message>
<message>
<source>Such as numbers of people, rather than shares or means.</source>
<translation>Por ejemplo, números de personas, en lugar de proporciones o medias.</translation>
</message>
<message>
<source>Automatic shifts the logits of shares, which keeps their range and order, and scales other amounts.</source>
<translation>Automático desplaza los logits de las proporciones, lo que conserva su rango y su orden, y reescala las demás cantidades.</translation>
</message>
<message>
<source>Logit shift</source>
<translation>Desplazamiento logit</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razón</translation>
</message>
<message>
<source>Ratio of the complement</source>
<translation>Razón del complemento</translation>
</message>
<message>
<source>Difference: the least certain areas change most</source>
<translation>Diferencia: las áreas más inciertas cambian más</translation>
</message>
<message>
<source>Largest change to make figures agree</source>
<translation>Cambio máximo para que las cifras concuerden</translation>
</message>
<message>
<source>As a share of each figure: 0.01 allows 1%. Figures that contradict each other by more are refused.</source>
<translation>Como proporción de cada cifra: 0.01 permite un 1%. Las cifras que se contradicen en más se rechazan.</translation>
</message>
<message>
<source>The one to benchmark, if the fit has several. Default: the first.</source>
<translation>El que se ajusta a totales, si el ajuste tiene varios. Por defecto: el primero.</translation>
</message>
<message>
<source>Indicator of the figures</source>
<translation>Indicador de las cifras</translation>
</message>
<message>
<source>Needed only if the table has several, and calls this one by another name than the fit does.</source>
<translation>Solo es necesario si la tabla tiene varios y da a este un nombre distinto que el ajuste.</translation>
</message>
<message>
<source>benchmarked</source>
<translation>ajustado a totales</translation>
</message>
<message>
<source>Change over time</source>
<translation>Cambio en el tiempo</translation>
</message>
<message>
<source>trend, progress, improvement, decline, annual rate, target, goal, SDG, rounds, years</source>
<translation>tendencia, avance, mejora, descenso, tasa anual, meta, objetivo, ODS, rondas, años</translation>
</message>
<message>
<source>Shows where an indicator fell or rose between two times, and each area's chance of meeting a target.

It needs one fit of all rounds, made with a time field. The result is the later estimate minus the earlier one, with its own limits, the change per year and the chance of a fall.

For a target in the future, let the model predict that year. For larger areas, aggregate the fit first.</source>
<translation>Muestra dónde bajó o subió un indicador entre dos períodos, y la probabilidad de que cada área cumpla una meta.

Requiere un solo ajuste de todas las rondas, hecho con un campo de período. El resultado es la estimación posterior menos la anterior, con sus propios límites, el cambio anual y la probabilidad de descenso.

Para una meta futura, haga que el modelo prediga ese año. Para áreas más grandes, agregue antes el ajuste.</translation>
</message>
<message>
<source>The areas that the fit was made for, to get a map.</source>
<translation>Las áreas para las que se hizo el ajuste, para obtener un mapa.</translation>
</message>
<message>
<source>Earlier time</source>
<translation>Período inicial</translation>
</message>
<message>
<source>Such as 2014. Default: the first with data.</source>
<translation>Por ejemplo, 2014. Por defecto: el primero con datos.</translation>
</message>
<message>
<source>Later time</source>
<translation>Período final</translation>
</message>
<message>
<source>Such as 2022. Default: the last with data.</source>
<translation>Por ejemplo, 2022. Por defecto: el último con datos.</translation>
</message>
<message>
<source>Target</source>
<translation>Meta</translation>
</message>
<message>
<source>A level to reach, in the indicator's unit: 20% is 0.2. “p_target” is the chance of meeting it.</source>
<translation>Un nivel que alcanzar, en la unidad del indicador: 20% es 0.2. “p_target” es la probabilidad de cumplirlo.</translation>
</message>
<message>
<source>Year of the target</source>
<translation>Año de la meta</translation>
</message>
<message>
<source>One of the fit's times, which may be projected. Default: the later time.</source>
<translation>Uno de los períodos del ajuste, que puede ser proyectado. Por defecto: el período final.</translation>
</message>
<message>
<source>The target is met by values</source>
<translation>La meta se cumple con valores</translation>
</message>
<message>
<source>Automatic takes the indicator's own direction, or else the one from the earlier level to the target.</source>
<translation>“Automático” toma el sentido propio del indicador o, si no lo tiene, el que va del nivel inicial a la meta.</translation>
</message>
<message>
<source>At or below it</source>
<translation>Iguales o inferiores</translation>
</message>
<message>
<source>At or above it</source>
<translation>Iguales o superiores</translation>
</message>
<message>
<source>The areas with the change, its limits and its chances.</source>
<translation>Las áreas con el cambio, sus límites y sus probabilidades.</translation>
</message>
<message>
<source>total fertility rate, TFR, under-five mortality, infant mortality, U5MR</source>
<translation>tasa global de fecundidad, TGF, mortalidad en la niñez, menores de cinco años, mortalidad infantil, U5MR</translation>
</message>
<message>
<source>Turns a fit by age band into a total fertility rate, or a mortality rate.

Use it after estimating a rate from “DHS indicator” with “band” as a group. Bands in years, such as 15-19, give births per woman. Bands in months, such as 1-2m, give the share of children who die.

For larger areas, aggregate the bands first and combine them last.</source>
<translation>Convierte un ajuste por tramos de edad en una tasa global de fecundidad o una tasa de mortalidad.

Úsela después de estimar una tasa de “Indicador DHS” con “band” como grupo. Los tramos en años, como 15-19, dan nacimientos por mujer. Los tramos en meses, como 1-2m, dan la proporción de niños que mueren.

Para áreas más grandes, agregue primero los tramos y combínelos al final.</translation>
</message>
<message>
<source>Group field of the bands</source>
<translation>Campo de grupo de los tramos</translation>
</message>
<message>
<source>As it is named in the fit.</source>
<translation>Con el nombre que tiene en el ajuste.</translation>
</message>
<message>
<source>The one to combine, if the fit has several. Default: the first.</source>
<translation>El que se combina, si el ajuste tiene varios. Por defecto: el primero.</translation>
</message>
<message>
<source>For the bands of infant mortality: that rate minus the neonatal one, as in DHS reports.</source>
<translation>Para los tramos de la mortalidad infantil: esa tasa menos la neonatal, como en los informes DHS.</translation>
</message>
<message>
<source>Compare fits</source>
<translation>Comparar ajustes</translation>
</message>
<message>
<source>model choice, side by side, WAIC, DIC, CPO, sensitivity</source>
<translation>selección de modelos, lado a lado, WAIC, DIC, CPO, sensibilidad</translation>
</message>
<message>
<source>Puts the estimates of several fits side by side, and maps where they disagree.

Use it to see whether the choice of model matters. The summary has a row per fit, with WAIC, DIC and CPO where these can be compared, and the scores of fits that were validated. The report shows it all in maps and plots. Add a fit of the direct estimates to see what each model gains.

A smaller standard error does not make a model better: a wrong model can be very sure of itself. Validate the fits first, and compare their scores.</source>
<translation>Pone lado a lado las estimaciones de varios ajustes y muestra en un mapa dónde discrepan.

Úsela para ver si importa la elección del modelo. El resumen tiene una fila por ajuste, con WAIC, DIC y CPO cuando son comparables, y los puntajes de los ajustes validados. El informe lo muestra todo en mapas y gráficos. Incluya un ajuste de las estimaciones directas para ver qué gana cada modelo.

Un error estándar menor no hace mejor a un modelo: un modelo erróneo puede estar muy seguro de sí mismo. Valide primero los ajustes y compare sus puntajes.</translation>
</message>
<message>
<source>Fits</source>
<translation>Ajustes</translation>
</message>
<message>
<source>Two or more .saefit files, for the same areas. Select their layers before opening the tool, and they are filled in.</source>
<translation>Dos o más archivos .saefit, de las mismas áreas. Seleccione sus capas antes de abrir la herramienta y se rellenarán solos.</translation>
</message>
<message>
<source>The areas that the fits were made for. Polygons give a map.</source>
<translation>Las áreas para las que se hicieron los ajustes. Con polígonos se obtiene un mapa.</translation>
</message>
<message>
<source>The larger area that contains each area. The report groups the intervals by it.</source>
<translation>El área más grande que contiene a cada área. El informe agrupa los intervalos según ella.</translation>
</message>
<message>
<source>Fits by area</source>
<translation>Ajustes por área</translation>
</message>
<message>
<source>Each fit's estimate and error, and the spread between the estimates.</source>
<translation>La estimación y el error de cada ajuste, y la dispersión entre las estimaciones.</translation>
</message>
<message>
<source>Summary of the fits</source>
<translation>Resumen de los ajustes</translation>
</message>
<message>
<source>A row per fit.</source>
<translation>Una fila por ajuste.</translation>
</message>
<message>
<source>One web page with the fits' maps on one scale, their intervals, scatter plots and CVs.</source>
<translation>Una página web con los mapas de los ajustes en una misma escala, sus intervalos, gráficos de dispersión y CV.</translation>
</message>
<message>
<source>Estimate {number} ({name})</source>
<translation>Estimación {number} ({name})</translation>
</message>
<message>
<source>Standard error {number} ({name})</source>
<translation>Error estándar {number} ({name})</translation>
</message>
<message>
<source>contrast, difference, change, trend, gender gap, inequality, urban rural, two surveys</source>
<translation>contraste, diferencia, cambio, tendencia, brecha de género, desigualdad, urbano rural, dos encuestas</translation>
</message>
<message>
<source>Compares two groups of one fit, such as women and men, or two fits, such as two survey years.

Use it instead of subtracting two layers: it gives the gap's own interval, and the chance that it passes a threshold. The result is the first minus the second, or the first divided by the second. Two fits are taken as independent.</source>
<translation>Compara dos grupos de un ajuste, como mujeres y hombres, o dos ajustes, como dos años de una encuesta.

Úsela en lugar de restar dos capas: da el intervalo propio de la brecha y la probabilidad de que pase un umbral. El resultado es el primero menos el segundo, o el primero dividido por el segundo. Dos ajustes se toman como independientes.</translation>
</message>
<message>
<source>First group</source>
<translation>Primer grupo</translation>
</message>
<message>
<source>Second fit</source>
<translation>Segundo ajuste</translation>
</message>
<message>
<source>Leave it empty to compare within one fit.</source>
<translation>Déjelo vacío para comparar dentro de un mismo ajuste.</translation>
</message>
<message>
<source>Second group</source>
<translation>Segundo grupo</translation>
</message>
<message>
<source>The areas that the fits were made for.</source>
<translation>Las áreas para las que se hicieron los ajustes.</translation>
</message>
<message>
<source>A gap is in the indicator's unit. A ratio of 2 means twice as high.</source>
<translation>Una brecha está en la unidad del indicador. Una razón de 2 significa el doble.</translation>
</message>
<message>
<source>Gap: first minus second</source>
<translation>Brecha: el primero menos el segundo</translation>
</message>
<message>
<source>Ratio: first divided by second</source>
<translation>Razón: el primero dividido por el segundo</translation>
</message>
<message>
<source>“p_exceed” is the chance of being above it. Default: no difference, so 0 for a gap and 1 for a ratio.</source>
<translation>“p_exceed” es la probabilidad de superarlo. Por defecto: sin diferencia, es decir, 0 para una brecha y 1 para una razón.</translation>
</message>
<message>
<source>First indicator</source>
<translation>Primer indicador</translation>
</message>
<message>
<source>Default: the fit's first.</source>
<translation>Por defecto: el primero del ajuste.</translation>
</message>
<message>
<source>Second indicator</source>
<translation>Segundo indicador</translation>
</message>
<message>
<source>Default: the same as the first, or the second fit's only one.</source>
<translation>Por defecto: el mismo que el primero, o el único del segundo ajuste.</translation>
</message>
<message>
<source>First time</source>
<translation>Primer período</translation>
</message>
<message>
<source>Second time</source>
<translation>Segundo período</translation>
</message>
<message>
<source>Default: the same as the first, or the second fit's last with data.</source>
<translation>Por defecto: igual al primero, o el último con datos del segundo ajuste.</translation>
</message>
<message>
<source>Contrast</source>
<translation>Contraste</translation>
</message>
<message>
<source>The areas with the gap or ratio, its limits and its chance.</source>
<translation>Las áreas con la brecha o la razón, sus límites y su probabilidad.</translation>
</message>
<message>
<source>The draws of the contrast, to rank the areas by it.</source>
<translation>Las extracciones del contraste, para ordenar las áreas según él.</translation>
</message>
<message>
<source>Gap</source>
<translation>Brecha</translation>
</message>
<message>
<source>Chance of being above {bar}</source>
<translation>Probabilidad de estar por encima de {bar}</translation>
</message>
<message>
<source>First: {name}</source>
<translation>Primero: {name}</translation>
</message>
<message>
<source>Second: {name}</source>
<translation>Segundo: {name}</translation>
</message>
<message>
<source>Thresholds and ranks</source>
<translation>Umbrales y posiciones</translation>
</message>
<message>
<source>exceedance, probability, target, priority, ranking, top, worst, people affected</source>
<translation>excedencia, probabilidad, focalización, prioridad, ranking, primeras, peores, población afectada</translation>
</message>
<message>
<source>Gives each area's chance of passing a threshold, its rank with limits, and the people affected.

Use it to choose areas for a programme. A map of estimates hides how easily two areas could swap places; here you see which areas almost certainly pass, and which ranks are not clearly different. Without a threshold, each area is compared with its parent, or with the whole country.</source>
<translation>Da la probabilidad de cada área de pasar un umbral, su posición con límites y la población afectada.

Úsela para elegir las áreas de un programa. Un mapa de estimaciones oculta con qué facilidad dos áreas podrían intercambiar su lugar; aquí se ve qué áreas pasan el umbral casi con seguridad y qué posiciones no son claramente distintas. Sin umbral, cada área se compara con su área superior o con todo el país.</translation>
</message>
<message>
<source>In the indicator's unit: 30% is 0.3. Leave it empty to compare with the parent or the country.</source>
<translation>En la unidad del indicador: el 30% es 0.3. Déjelo vacío para comparar con el área superior o con el país.</translation>
</message>
<message>
<source>Look for</source>
<translation>Buscar</translation>
</message>
<message>
<source>Choose low values for an indicator such as vaccination, where a low value is bad.</source>
<translation>Elija valores bajos para un indicador como la vacunación, en el que un valor bajo es malo.</translation>
</message>
<message>
<source>High values: above the threshold, highest ranks first</source>
<translation>Valores altos: por encima del umbral, primero el más alto</translation>
</message>
<message>
<source>Low values: below the threshold, lowest ranks first</source>
<translation>Valores bajos: por debajo del umbral, primero el más bajo</translation>
</message>
<message>
<source>Without a threshold, each area is compared with this larger area.</source>
<translation>Sin umbral, cada área se compara con esta área más grande.</translation>
</message>
<message>
<source>People whom the indicator is about. Default: those saved in the fit.</source>
<translation>Las personas a las que se refiere el indicador. Por defecto: las guardadas en el ajuste.</translation>
</message>
<message>
<source>Size of the top group</source>
<translation>Tamaño del grupo de las primeras</translation>
</message>
<message>
<source>A whole number from 1 up. “p_top” is the chance of ranking among this many.</source>
<translation>Un número entero de 1 en adelante. “p_top” es la probabilidad de estar en ese número de primeras posiciones.</translation>
</message>
<message>
<source>Chances and ranks</source>
<translation>Probabilidades y posiciones</translation>
</message>
<message>
<source>The areas with their estimate, chance and rank.</source>
<translation>Las áreas con su estimación, su probabilidad y su posición.</translation>
</message>
<message>
<source>Mean rank (1 is the lowest)</source>
<translation>Posición media (1 es el valor más bajo)</translation>
</message>
<message>
<source>Mean rank (1 is the highest)</source>
<translation>Posición media (1 es el valor más alto)</translation>
</message>
<message>
<source>Rank: lower {level}% limit</source>
<translation>Posición: límite inferior del {level}%</translation>
</message>
<message>
<source>Rank: upper {level}% limit</source>
<translation>Posición: límite superior del {level}%</translation>
</message>
<message>
<source>Chance of ranking in the first {count}</source>
<translation>Probabilidad de estar entre las {count} primeras</translation>
</message>
<message>
<source>People with the outcome</source>
<translation>Personas con la característica</translation>
</message>
<message>
<source>People: lower {level}% limit</source>
<translation>Personas: límite inferior del {level}%</translation>
</message>
<message>
<source>People: upper {level}% limit</source>
<translation>Personas: límite superior del {level}%</translation>
</message>
<message>
<source>its parent</source>
<translation>su área superior</translation>
</message>
<message>
<source>all areas together</source>
<translation>todas las áreas juntas</translation>
</message>
<message>
<source>Chance of being below {bar}</source>
<translation>Probabilidad de estar por debajo de {bar}</translation>
</message>
<message>
<source>PDF atlas</source>
<translation>Atlas en PDF</translation>
</message>
<message>
<source>For print: key findings, a map per indicator, a profile per area, tables and the method.</source>
<translation>Para imprimir: resultados clave, un mapa por indicador, un perfil por área, tablas y el método.</translation>
</message>
<message>
<source>PDF files</source>
<translation>Archivos PDF</translation>
</message>
<message>
<source>Web atlas</source>
<translation>Atlas web</translation>
</message>
<message>
<source>One page that works offline, also on a phone.</source>
<translation>Una sola página que funciona sin conexión, también en un teléfono.</translation>
</message>
<message>
<source>Excel tables</source>
<translation>Tablas de Excel</translation>
</message>
<message>
<source>Every published figure, with its limits, flag and note.</source>
<translation>Todas las cifras publicadas, con sus límites, marca de calidad y nota.</translation>
</message>
<message>
<source>Excel workbooks</source>
<translation>Libros de Excel</translation>
</message>
<message>
<source>QGIS project</source>
<translation>Proyecto de QGIS</translation>
</message>
<message>
<source>The layers and layouts of the PDF atlas, in one file that opens without this plugin.</source>
<translation>Las capas y composiciones del atlas en PDF, en un archivo que se abre sin este complemento.</translation>
</message>
<message>
<source>QGIS projects</source>
<translation>Proyectos de QGIS</translation>
</message>
<message>
<source>Publish an atlas</source>
<translation>Publicar un atlas</translation>
</message>
<message>
<source>atlas, pdf, print, layout, web, html, excel, xlsx, profiles, release, project</source>
<translation>atlas, pdf, imprimir, composición, web, html, excel, xlsx, perfiles, difusión, proyecto</translation>
</message>
<message>
<source>Turns fits into a publication: a PDF atlas, a web atlas, Excel tables and a QGIS project.

All four show the same figures, for the areas, their parents and the nation. Unreliable estimates, and figures from very few respondents, are in none of them. Without polygons there are profiles and tables, but no maps.</source>
<translation>Convierte ajustes en una publicación: un atlas en PDF, un atlas web, tablas de Excel y un proyecto de QGIS.

Los cuatro muestran las mismas cifras, para las áreas, sus áreas superiores y el país. Ninguno incluye estimaciones no confiables ni cifras de muy pocos encuestados. Sin polígonos hay perfiles y tablas, pero no mapas.</translation>
</message>
<message>
<source>All the fits in it are published. Choose this, or single fits, or both.</source>
<translation>Se publican todos los ajustes que contiene. Elija esto, ajustes sueltos o ambos.</translation>
</message>
<message>
<source>The .saefit files, in the order in which to publish them.</source>
<translation>Los archivos .saefit, en el orden en que se publicarán.</translation>
</message>
<message>
<source>The areas that the fits were made for. Polygons give maps.</source>
<translation>Las áreas para las que se hicieron los ajustes. Con polígonos se obtienen mapas.</translation>
</message>
<message>
<source>What readers call each area. Default: the names in the fits.</source>
<translation>Cómo llaman los lectores a cada área. Por defecto: los nombres de los ajustes.</translation>
</message>
<message>
<source>The name of the larger area that contains each area.</source>
<translation>El nombre del área más grande que contiene a cada área.</translation>
</message>
<message>
<source>Used to average the areas into larger ones, for fits that hold no population.</source>
<translation>Se usa para promediar las áreas en otras más grandes, en los ajustes que no contienen población.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>The title of the publication, for its cover and every page.</source>
<translation>El título de la publicación, para su portada y todas sus páginas.</translation>
</message>
<message>
<source>Source</source>
<translation>Fuente</translation>
</message>
<message>
<source>The office and the survey. It is printed under every map.</source>
<translation>La oficina y la encuesta. Se imprime debajo de cada mapa.</translation>
</message>
<message>
<source>Logo</source>
<translation>Logotipo</translation>
</message>
<message>
<source>A picture for the cover and the web atlas.</source>
<translation>Una imagen para la portada y el atlas web.</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>The language of the publication. Your own titles, labels and names are not translated.</source>
<translation>El idioma de la publicación. Sus propios títulos, etiquetas y nombres no se traducen.</translation>
</message>
<message>
<source>Same as QGIS</source>
<translation>El mismo de QGIS</translation>
</message>
<message>
<source>Withhold unreliable estimates</source>
<translation>Omitir las estimaciones no confiables</translation>
</message>
<message>
<source>If this is unticked they are shown, and marked as unreliable.</source>
<translation>Si se desmarca, se muestran, señaladas como no confiables.</translation>
</message>
<message>
<source>Name of all the areas together</source>
<translation>Nombre del conjunto de las áreas</translation>
</message>
<message>
<source>Such as the country's name. Default: “All areas”.</source>
<translation>Por ejemplo, el nombre del país. Por defecto: “Todas las áreas”.</translation>
</message>
<message>
<source>Publish counts</source>
<translation>Publicar conteos</translation>
</message>
<message>
<source>A count is a share times the fit's population, which must be the people whom the indicator is about.</source>
<translation>Un conteo es una proporción por la población del ajuste, que debe ser aquella a la que se refiere el indicador.</translation>
</message>
<message>
<source>Publish counts also where indicators share a population</source>
<translation>Publicar conteos aunque los indicadores compartan población</translation>
</message>
<message>
<source>Print a profile of each area</source>
<translation>Imprimir un perfil de cada área</translation>
</message>
<message>
<source>A page for each area, in the PDF atlas and the QGIS project.</source>
<translation>Una página por área, en el atlas en PDF y en el proyecto de QGIS.</translation>
</message>
<message>
<source>There is nothing to make. Choose a file for at least one of the outputs.</source>
<translation>No hay nada que generar. Elija un archivo para al menos una de las salidas.</translation>
</message>
<message>
<source>The project's name must end in .qgz, since only such a file can hold its data.</source>
<translation>El nombre del proyecto debe terminar en .qgz, pues solo ese tipo de archivo puede contener sus datos.</translation>
</message>
<message>
<source>publish, html, print, excel, xlsx, methods, diagnostics</source>
<translation>publicar, html, imprimir, excel, xlsx, métodos, diagnósticos</translation>
</message>
<message>
<source>Turns a fit into a report that your methodologists can check, and into Excel tables to publish.

The report is one web page. It opens with a plain verdict and any warnings, followed by maps, plots, the table with its flags, and a paragraph on the method with its sources and exact settings.</source>
<translation>Convierte un ajuste en un informe que sus metodólogos pueden revisar y en tablas de Excel para publicar.

El informe es una sola página web. Empieza con un dictamen claro y las advertencias que haya, seguidos de mapas, gráficos, la tabla con sus marcas de calidad y un párrafo sobre el método, con sus fuentes y la configuración exacta.</translation>
</message>
<message>
<source>The areas that the fit was made for. Polygons give maps.</source>
<translation>Las áreas para las que se hizo el ajuste. Con polígonos se obtienen mapas.</translation>
</message>
<message>
<source>Shown beside the id. Default: the first field that looks like names.</source>
<translation>Se muestra junto al ID. Por defecto: el primer campo que parezca contener nombres.</translation>
</message>
<message>
<source>Default: the indicator's name.</source>
<translation>Por defecto: el nombre del indicador.</translation>
</message>
<message>
<source>The one to report, if the fit has several. Default: the first.</source>
<translation>El que se presenta en el informe, si el ajuste tiene varios. Por defecto: el primero.</translation>
</message>
<message>
<source>Leave unreliable estimates out of the Excel tables</source>
<translation>Excluir de las tablas de Excel las estimaciones no confiables</translation>
</message>
<message>
<source>Their rows stay, with the flag and the sample size. Figures from fewer than three respondents are left out too, also from the web page.</source>
<translation>Sus filas se mantienen, con la marca y el tamaño de muestra. También se omiten las cifras de menos de tres encuestados, incluso en la página web.</translation>
</message>
<message>
<source>The estimates, all indicators and groups, and the method, on a sheet each.</source>
<translation>Las estimaciones, todos los indicadores y grupos, y el método, en hojas separadas.</translation>
</message>
<message>
<source>Prediction</source>
<translation>Predicción</translation>
</message>
<message>
<source>Standard error of the prediction</source>
<translation>Error estándar de la predicción</translation>
</message>
<message>
<source>Prediction minus direct estimate</source>
<translation>Predicción menos estimación directa</translation>
</message>
<message>
<source>Lower end of the 95% range</source>
<translation>Extremo inferior del rango del 95%</translation>
</message>
<message>
<source>Upper end of the 95% range</source>
<translation>Extremo superior del rango del 95%</translation>
</message>
<message>
<source>Standard errors by which the survey is above the model</source>
<translation>Errores estándar en que la encuesta supera al modelo</translation>
</message>
<message>
<source>Fold</source>
<translation>Partición</translation>
</message>
<message>
<source>Validate a fit</source>
<translation>Validar un ajuste</translation>
</message>
<message>
<source>cross-validation, leave one out, check, coverage, bias, log score, diagnostics</source>
<translation>validación cruzada, dejar uno fuera, verificar, cobertura, sesgo, puntaje logarítmico, diagnósticos</translation>
</message>
<message>
<source>Tests a model: leaves areas out, fits it again, and compares its predictions with their direct estimates.

Use it before you publish. The map shows where the model misses, and the new fit carries the verdict to the report. A fit holds no survey rows, so give the survey or the direct estimates again, and the areas with their covariates.

It can find bias or a wrong model. It can't show that the limits are wide enough.

For a fit made with a census, give the census too. Without it, the estimates are compared with the direct ones without leaving any area out, which is a weaker test.</source>
<translation>Pone a prueba un modelo: excluye áreas, lo vuelve a ajustar y compara sus predicciones con las estimaciones directas de ellas.

Úsela antes de publicar. El mapa muestra dónde falla el modelo, y el nuevo ajuste lleva el veredicto al informe. Un ajuste no contiene filas de la encuesta, así que vuelva a indicar la encuesta o las estimaciones directas, y las áreas con sus covariables.

Puede detectar un sesgo o un modelo erróneo. No puede demostrar que los límites sean lo bastante amplios.

Para un ajuste hecho con un censo, indique también el censo. Sin él, las estimaciones se comparan con las directas sin excluir ningún área, lo que es una prueba menos exigente.</translation>
</message>
<message>
<source>For a fit that was made from a survey: the same survey.</source>
<translation>Para un ajuste hecho con una encuesta: la misma encuesta.</translation>
</message>
<message>
<source>For an area-level fit: the table that it was made from.</source>
<translation>Para un ajuste a nivel de área: la tabla con la que se hizo.</translation>
</message>
<message>
<source>If the fit was made with a census: the same census.</source>
<translation>Si el ajuste se hizo con un censo: el mismo censo.</translation>
</message>
<message>
<source>For indirect estimates by groups: the table that they were made with.</source>
<translation>Para estimaciones indirectas por grupos: la tabla con la que se hicieron.</translation>
</message>
<message>
<source>If the fit was made with cluster points: the same points.</source>
<translation>Si el ajuste se hizo con puntos de conglomerados: los mismos puntos.</translation>
</message>
<message>
<source>The areas that the fit was made for, with its covariates.</source>
<translation>Las áreas para las que se hizo el ajuste, con sus covariables.</translation>
</message>
<message>
<source>What to leave out</source>
<translation>Qué excluir</translation>
</message>
<message>
<source>Leaving out areas tests the map. Leaving out the last round tests a prediction of later times, and needs three rounds.</source>
<translation>Excluir áreas pone a prueba el mapa. Excluir la última ronda pone a prueba la predicción de períodos posteriores, y requiere tres rondas.</translation>
</message>
<message>
<source>Areas, with all their rounds</source>
<translation>Áreas, con todas sus rondas</translation>
</message>
<message>
<source>The last round</source>
<translation>La última ronda</translation>
</message>
<message>
<source>Only for a guided fit of the first release: the distance that it was made with.</source>
<translation>Solo para un ajuste guiado de la primera versión: la distancia con la que se obtuvo.</translation>
</message>
<message>
<source>It has no effect here: the fit records this choice.</source>
<translation>Aquí no tiene efecto: el ajuste guarda esta elección.</translation>
</message>
<message>
<source>Validation by area</source>
<translation>Validación por área</translation>
</message>
<message>
<source>Each area's prediction beside its direct estimate.</source>
<translation>La predicción de cada área junto a su estimación directa.</translation>
</message>
<message>
<source>The same fit with its validation, for the report and for comparisons.</source>
<translation>El mismo ajuste con su validación, para el informe y las comparaciones.</translation>
</message>
<message>
<source>A row for each area and time that was scored.</source>
<translation>Una fila por cada área y período evaluados.</translation>
</message>
<message>
<source>Whether the model passed</source>
<translation>Si el modelo superó la validación</translation>
</message>
<message>
<source>From a survey, its cluster points and polygons to smoothed estimates for every area and its parent. It places the clusters, computes direct estimates, fits a spatial Fay-Herriot model and aggregates it.</source>
<translation>De una encuesta, los puntos de sus conglomerados y polígonos a estimaciones suavizadas para cada área y su área superior. Asigna los conglomerados, calcula las estimaciones directas, ajusta un modelo Fay-Herriot espacial y lo agrega.</translation>
</message>
<message>
<source>From a survey, its cluster points, polygons and rasters to estimates that allow for over-sampled towns. It finds each area's population and urban share, places the clusters, fits a unit-level model with an urban term and aggregates it.</source>
<translation>De una encuesta, los puntos de sus conglomerados, polígonos y rásteres a estimaciones que toman en cuenta el sobremuestreo urbano. Calcula la población y la proporción urbana de cada área, asigna los conglomerados, ajusta un modelo a nivel de unidad con término urbano y lo agrega.</translation>
</message>
<message>
<source>Ready-made models</source>
<translation>Modelos listos para usar</translation>
</message>
<message>
<source>{level}% limits</source>
<translation>Límites del {level}%</translation>
</message>
<message>
<source>Range of published areas</source>
<translation>Rango de las áreas publicadas</translation>
</message>
<message>
<source>The thin black line is the overall figure.</source>
<translation>La línea negra fina es la cifra general.</translation>
</message>
<message>
<source>Clearly below {name}</source>
<translation>Claramente por debajo de {name}</translation>
</message>
<message>
<source>No clear difference from {name}</source>
<translation>Sin diferencia clara con {name}</translation>
</message>
<message>
<source>Clearly above {name}</source>
<translation>Claramente por encima de {name}</translation>
</message>
<message>
<source>Clearly below the overall figure</source>
<translation>Claramente bajo la cifra general</translation>
</message>
<message>
<source>No clear difference from the overall figure</source>
<translation>Sin diferencia clara con la cifra general</translation>
</message>
<message>
<source>Clearly above the overall figure</source>
<translation>Claramente sobre la cifra general</translation>
</message>
<message>
<source>Profile: {name}</source>
<translation>Perfil: {name}</translation>
</message>
<message>
<source>Rows shown: {count} of {total}.</source>
<translation>Filas visibles: {count} de {total}.</translation>
</message>
<message>
<source>No area has such a name.</source>
<translation>Ningún área tiene ese nombre.</translation>
</message>
<message>
<source>Orange marks are the direct estimates.</source>
<translation>Las marcas naranjas son las estimaciones directas.</translation>
</message>
<message>
<source>To see the maps and tables, open this file in a web browser with JavaScript on.</source>
<translation>Para ver los mapas y las tablas, abra este archivo en un navegador con JavaScript activado.</translation>
</message>
<message>
<source>Show</source>
<translation>Mostrar</translation>
</message>
<message>
<source>Find an area</source>
<translation>Buscar un área</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Acercar</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Alejar</translation>
</message>
<message>
<source>Whole map</source>
<translation>Mapa completo</translation>
</message>
<message>
<source>Arrow keys move between areas, Enter opens a profile, and + and - zoom.</source>
<translation>Las flechas recorren las áreas, Intro abre un perfil, y + y - acercan y alejan.</translation>
</message>
<message>
<source>Clear the selection</source>
<translation>Quitar la selección</translation>
</message>
<message>
<source>Choose an area to see its profile.</source>
<translation>Elija un área para ver su perfil.</translation>
</message>
<message>
<source>Show more</source>
<translation>Mostrar más</translation>
</message>
<message>
<source>Warnings</source>
<translation>Advertencias</translation>
</message>
<message>
<source>Maps and plots need the Python package matplotlib.</source>
<translation>Los mapas y gráficos requieren el paquete de Python matplotlib.</translation>
</message>
<message>
<source>Why this model</source>
<translation>Por qué este modelo</translation>
</message>
<message>
<source>Over time</source>
<translation>Evolución</translation>
</message>
<message>
<source>These estimates were aggregated or adjusted. Some checks of their model are only in the report of the fit that the estimator saved.</source>
<translation>Estas estimaciones se agregaron o se corrigieron. Algunas verificaciones de su modelo solo están en el informe del ajuste que guardó el estimador.</translation>
</message>
<message>
<source>Parents, averaged from their areas</source>
<translation>Áreas superiores, promediadas a partir de sus áreas</translation>
</message>
<message>
<source>Validation</source>
<translation>Validación</translation>
</message>
<message>
<source>Convergence</source>
<translation>Convergencia</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parámetros</translation>
</message>
<message>
<source>Estimates by area</source>
<translation>Estimaciones por área</translation>
</message>
<message>
<source>Notes from the run</source>
<translation>Notas de la ejecución</translation>
</message>
<message>
<source>Annex: exact settings and all diagnostics</source>
<translation>Anexo: configuración exacta y todos los diagnósticos</translation>
</message>
<message>
<source>Exact settings</source>
<translation>Configuración exacta</translation>
</message>
<message>
<source>All diagnostics</source>
<translation>Todos los diagnósticos</translation>
</message>
</context>
</TS>
