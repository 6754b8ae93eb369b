<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt" sourcelanguage="en">
<!-- Machine-translated, and not yet reviewed by a native speaker. -->
<context>
<name>@default</name>
<message>
<source>a chain of models of conditional shares</source>
<translation>uma cadeia de modelos de proporções condicionais</translation>
</message>
<message>
<source>{option} needs a model of shares. Leave the link or the family automatic.</source>
<translation>{option} precisa de um modelo de proporções. Deixe a ligação ou a família no automático.</translation>
</message>
<message>
<source>{option} needs one outcome field, with a row per respondent. Leave {yes} and {trials} empty.</source>
<translation>{option} precisa de um só campo de variável de interesse, com uma linha por entrevistado. Deixe {yes} e {trials} em branco.</translation>
</message>
<message>
<source>Several categories or ratios are called {names}. Give each a name of its own.</source>
<translation>Várias categorias ou razões se chamam {names}. Dê a cada uma um nome próprio.</translation>
</message>
<message>
<source>The categories {names} were modelled in turn, each as a share of the cases that are not in an earlier category, so that they add up to 1.</source>
<translation>As categorias {names} foram modeladas uma a uma, cada qual como proporção dos casos que não estão em uma categoria anterior, para que somem 1.</translation>
</message>
<message>
<source>“{name}” is the share of {parts} among {among}.</source>
<translation>“{name}” é a proporção de {parts} entre {among}.</translation>
</message>
<message>
<source>Only a fit saved directly by a Bayesian estimator can be fitted again.</source>
<translation>Só é possível refazer um ajuste salvo diretamente por um estimador bayesiano.</translation>
</message>
<message>
<source>The guided tool has validated each step of this fit. Read its report.</source>
<translation>A ferramenta guiada validou cada etapa deste ajuste. Leia o seu relatório.</translation>
</message>
<message>
<source>{option} needs a long table, with a row per area and category, such as that of {tool}.</source>
<translation>{option} precisa de uma tabela longa, com uma linha por área e categoria, como a de {tool}.</translation>
</message>
<message>
<source>Direct estimates</source>
<translation>Estimativas diretas</translation>
</message>
<message>
<source>the shares of {names} add up to {sums} in {areas}. List each category once, and no sum or ratio.</source>
<translation>as proporções de {names} somam {sums} em {areas}. Liste cada categoria uma vez, sem somas nem razões.</translation>
</message>
<message>
<source>these areas do not have one row for each of {names}: {areas}. Add or remove rows.</source>
<translation>estas áreas não têm uma linha para cada uma das categorias {names}: {areas}. Acrescente ou remova linhas.</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajuste</translation>
</message>
<message>
<source>File</source>
<translation>Arquivo</translation>
</message>
<message>
<source>Method</source>
<translation>Método</translation>
</message>
<message>
<source>Areas with an estimate</source>
<translation>Áreas com estimativa</translation>
</message>
<message>
<source>Areas precise enough to publish</source>
<translation>Áreas com precisão suficiente para publicar</translation>
</message>
<message>
<source>Mean estimate</source>
<translation>Estimativa média</translation>
</message>
<message>
<source>Mean standard error</source>
<translation>Erro padrão médio</translation>
</message>
<message>
<source>Set within which WAIC, DIC and CPO compare</source>
<translation>Conjunto em que WAIC, DIC e CPO são comparáveis</translation>
</message>
<message>
<source>WAIC (lower is better)</source>
<translation>WAIC (menor é melhor)</translation>
</message>
<message>
<source>DIC (lower is better)</source>
<translation>DIC (menor é melhor)</translation>
</message>
<message>
<source>Log CPO (higher is better)</source>
<translation>Log CPO (maior é melhor)</translation>
</message>
<message>
<source>Set within which validation scores compare</source>
<translation>Conjunto em que as pontuações de validação são comparáveis</translation>
</message>
<message>
<source>Passed validation</source>
<translation>Aprovado na validação</translation>
</message>
<message>
<source>Bias</source>
<translation>Viés</translation>
</message>
<message>
<source>Typical error (RMSE)</source>
<translation>Erro típico (RMSE)</translation>
</message>
<message>
<source>Within the 80% range</source>
<translation>Dentro do intervalo de 80%</translation>
</message>
<message>
<source>Within the 95% range</source>
<translation>Dentro do intervalo de 95%</translation>
</message>
<message>
<source>Interval score (lower is better)</source>
<translation>Pontuação de intervalo (menor é melhor)</translation>
</message>
<message>
<source>Log score (higher is better)</source>
<translation>Pontuação logarítmica (maior é melhor)</translation>
</message>
<message>
<source>Choose from 2 to {most} fits to compare, not {count}.</source>
<translation>Escolha de 2 a {most} ajustes para comparar, não {count}.</translation>
</message>
<message>
<source>Fit “{name}”: {problem}</source>
<translation>Ajuste “{name}”: {problem}</translation>
</message>
<message>
<source>The fits name different indicators ({names}). Check that they estimate the same thing.</source>
<translation>Os ajustes têm indicadores de nomes diferentes ({names}). Verifique se estimam a mesma coisa.</translation>
</message>
<message>
<source>The fits have different poverty lines, so they do not estimate the same thing: {lines}.</source>
<translation>Os ajustes têm linhas de pobreza diferentes e, por isso, não estimam a mesma coisa: {lines}.</translation>
</message>
<message>
<source>The fits have no time with data in common. Choose {name}.</source>
<translation>Os ajustes não têm em comum nenhum período com dados. Escolha {name}.</translation>
</message>
<message>
<source>The fits are compared at {time}.</source>
<translation>Os ajustes são comparados em {time}.</translation>
</message>
<message>
<source>Some of the fits have no time. Check that they are for {time} too.</source>
<translation>Alguns ajustes não têm período. Verifique se também se referem a {time}.</translation>
</message>
<message>
<source>WAIC, DIC and CPO compare only Bayesian models of the same observations on the same scale, so they are left empty for: {names}. Validation scores can compare any two models.</source>
<translation>WAIC, DIC e CPO só comparam modelos bayesianos das mesmas observações na mesma escala, por isso ficam vazios para: {names}. As pontuações de validação permitem comparar quaisquer dois modelos.</translation>
</message>
<message>
<source>Compare WAIC, DIC and CPO only between fits that have the same number in “ic_set”.</source>
<translation>Compare WAIC, DIC e CPO apenas entre ajustes com o mesmo número em “ic_set”.</translation>
</message>
<message>
<source>WAIC and CPO are unstable for these fits, so compare their validation scores: {names}.</source>
<translation>WAIC e CPO são instáveis para estes ajustes, por isso compare as suas pontuações de validação: {names}.</translation>
</message>
<message>
<source>The fits were validated on different areas, scales or numbers of folds. Compare their scores only where they have the same number in “score_set”.</source>
<translation>Os ajustes foram validados com áreas, escalas ou números de partições diferentes. Compare as pontuações apenas quando tiverem o mesmo número em “score_set”.</translation>
</message>
<message>
<source>No area has an estimate. Choose another layer, fit or group.</source>
<translation>Nenhuma área tem estimativa. Escolha outra camada, outro ajuste ou outro grupo.</translation>
</message>
<message>
<source>“{table}” has no field “estimate”. Choose a result layer, or open a fit of these areas.</source>
<translation>“{table}” não tem o campo “estimate”. Escolha uma camada de resultados ou abra um ajuste destas áreas.</translation>
</message>
<message>
<source>“{table}” has several rows for an area. Filter it to one indicator and group.</source>
<translation>“{table}” tem várias linhas para uma mesma área. Filtre-a para um só indicador e grupo.</translation>
</message>
<message>
<source>Without the layer's fit, chances, densities and ranks are approximate.</source>
<translation>Sem o ajuste da camada, as probabilidades, as densidades e as posições são aproximadas.</translation>
</message>
<message>
<source>This plot needs a fit of several times.</source>
<translation>Este gráfico precisa de um ajuste com vários períodos.</translation>
</message>
<message>
<source>These estimates have no measure of their error, so this can't be shown.</source>
<translation>Estas estimativas não têm medida de erro, por isso não é possível mostrar isto.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”, on which the fit was made. Choose the layer that it was made with, or no layer to see only the plots.</source>
<translation>“{table}” não tem o campo “{field}”, com o qual o ajuste foi feito. Escolha a camada usada no ajuste, ou nenhuma camada para ver só os gráficos.</translation>
</message>
<message>
<source>direct estimates</source>
<translation>estimativas diretas</translation>
</message>
<message>
<source>Its computation did not converge.</source>
<translation>O seu cálculo não convergiu.</translation>
</message>
<message>
<source>It failed validation.</source>
<translation>Foi reprovado na validação.</translation>
</message>
<message>
<source>It ignores the survey's weights, which matter for this outcome.</source>
<translation>Ignora os pesos amostrais, que são importantes para esta variável de interesse.</translation>
</message>
<message>
<source>The areas have no polygons or table of neighbours, so the models are not spatial.</source>
<translation>As áreas não têm polígonos nem tabela de vizinhos, por isso os modelos não são espaciais.</translation>
</message>
<message>
<source>These are direct estimates. {reason}</source>
<translation>Estas são estimativas diretas. {reason}</translation>
</message>
<message>
<source>No model suits the sample.</source>
<translation>Nenhum modelo é adequado à amostra.</translation>
</message>
<message>
<source>No model suits the sample, so these are direct estimates. Try larger areas.</source>
<translation>Nenhum modelo é adequado à amostra, por isso estas são estimativas diretas. Experimente áreas maiores.</translation>
</message>
<message>
<source>Direct estimates can't predict the times without data, so those are left out.</source>
<translation>As estimativas diretas não podem prever os períodos sem dados, por isso eles ficam de fora.</translation>
</message>
<message>
<source>Chosen: {method}.</source>
<translation>Método escolhido: {method}.</translation>
</message>
<message>
<source>The model could not be validated. {reason}</source>
<translation>Não foi possível validar o modelo. {reason}</translation>
</message>
<message>
<source>It is the only model that suits this sample.</source>
<translation>É o único modelo adequado a esta amostra.</translation>
</message>
<message>
<source>The other model was rejected: {fault}</source>
<translation>O outro modelo foi rejeitado: {fault}</translation>
</message>
<message>
<source>It predicted areas that were left out clearly better than the other model.</source>
<translation>Predisse as áreas deixadas de fora claramente melhor do que o outro modelo.</translation>
</message>
<message>
<source>It suits this sample best, and the other model did not predict clearly better.</source>
<translation>É o mais adequado a esta amostra, e o outro modelo não predisse claramente melhor.</translation>
</message>
<message>
<source>Most of them can be published, and the best model failed validation.</source>
<translation>A maioria pode ser publicada, e o melhor modelo foi reprovado na validação.</translation>
</message>
<message>
<source>Most of them can be published, and the best model's error is estimated at {times:.1f} times theirs.</source>
<translation>A maioria pode ser publicada, e o erro do melhor modelo é estimado em {times:.1f} vezes o delas.</translation>
</message>
<message>
<source>chosen</source>
<translation>escolhido</translation>
</message>
<message>
<source>tried</source>
<translation>testado</translation>
</message>
<message>
<source>not used</source>
<translation>não usado</translation>
</message>
<message>
<source>Decision</source>
<translation>Decisão</translation>
</message>
<message>
<source>Log score</source>
<translation>Pontuação logarítmica</translation>
</message>
<message>
<source>Remarks</source>
<translation>Observações</translation>
</message>
<message>
<source>A geostatistical fit holds no cluster locations, so its model can't be rebuilt from a survey and areas. Choose a Fay-Herriot, unit-level or disaggregation fit.</source>
<translation>Um ajuste geoestatístico não contém a localização dos conglomerados, por isso o seu modelo não pode ser reconstruído a partir de uma pesquisa e de áreas. Escolha um ajuste de Fay-Herriot, em nível de unidade ou de desagregação.</translation>
</message>
<message>
<source>suits this sample</source>
<translation>convém a esta amostra</translation>
</message>
<message>
<source>use with care</source>
<translation>usar com cuidado</translation>
</message>
<message>
<source>does not suit this sample</source>
<translation>não convém a esta amostra</translation>
</message>
<message>
<source>Fay-Herriot model</source>
<translation>Modelo de Fay-Herriot</translation>
</message>
<message>
<source>Unit-level model</source>
<translation>Modelo de nível de unidade</translation>
</message>
<message>
<source>Over a quarter of the areas lack a sample or a usable variance, so a map depends on the model.</source>
<translation>Mais de um quarto das áreas não tem amostra ou variância utilizável, por isso um mapa depende do modelo.</translation>
</message>
<message>
<source>Towns are over-sampled or under-sampled, so a model of clusters needs an urban term.</source>
<translation>As cidades estão sobreamostradas ou subamostradas, por isso um modelo de conglomerados precisa de um termo urbano.</translation>
</message>
<message>
<source>{method}: {fitness}. {reason}</source>
<translation>{method}: {fitness}. {reason}</translation>
</message>
<message>
<source>The survey names its areas, so the cluster points are not used.</source>
<translation>A pesquisa indica as suas áreas, por isso os pontos dos conglomerados não são usados.</translation>
</message>
<message>
<source>Choose the survey's field of areas, or else the cluster points and their id.</source>
<translation>Escolha o campo de áreas da pesquisa, ou então os pontos dos conglomerados e o seu ID.</translation>
</message>
<message>
<source>these clusters occur in several surveys, and would all get the same point: {clusters}. Give each survey's clusters ids of their own. If the same clusters were visited again, name their survey in {round}.</source>
<translation>estes conglomerados aparecem em várias pesquisas e receberiam todos o mesmo ponto: {clusters}. Dê IDs próprios aos conglomerados de cada pesquisa. Se os mesmos conglomerados foram revisitados, indique a sua pesquisa em {round}.</translation>
</message>
<message>
<source>The areas' urban share needs the survey's urban field. Choose it too.</source>
<translation>A proporção urbana das áreas precisa do campo urbano da pesquisa. Escolha-o também.</translation>
</message>
<message>
<source>The sample is all urban or all rural, so the urban share can't be used.</source>
<translation>A amostra é toda urbana ou toda rural, por isso não é possível usar a proporção urbana.</translation>
</message>
<message>
<source>Of the {count} times, the sample was checked at {time}.</source>
<translation>Dos {count} períodos, a amostra foi verificada em {time}.</translation>
</message>
<message>
<source>A model needs a sample in {fewest} areas or more, and only {count} have one.</source>
<translation>Um modelo precisa de amostra em {fewest} áreas ou mais, e só há amostra em {count}.</translation>
</message>
<message>
<source>They are precise enough to publish in {count} of {areas} areas.</source>
<translation>Têm precisão suficiente para publicação em {count} de {areas} áreas.</translation>
</message>
<message>
<source>Their precision can't be judged while the input may be misread: {reasons}.</source>
<translation>Não é possível avaliar a sua precisão enquanto os dados de entrada puderem estar mal lidos: {reasons}.</translation>
</message>
<message>
<source>It uses the weights, and needs measured errors: {count} of {areas} areas have one.</source>
<translation>Usa os pesos e precisa de erros medidos: {count} de {areas} áreas têm um.</translation>
</message>
<message>
<source>It needs whole counts, and this outcome has fractions.</source>
<translation>Precisa de contagens inteiras, e esta variável de interesse tem frações.</translation>
</message>
<message>
<source>The outcome is the same in every row, so there is nothing to model.</source>
<translation>A variável de interesse é igual em todas as linhas, por isso não há o que modelar.</translation>
</message>
<message>
<source>It works with few clusters per area, and its urban term allows for how towns were sampled.</source>
<translation>Funciona com poucos conglomerados por área, e o seu termo urbano considera a forma como as cidades foram amostradas.</translation>
</message>
<message>
<source>Towns are over-sampled or under-sampled, which would bias it. To use it, choose the survey's urban field and the areas' urban share.</source>
<translation>As cidades estão sobreamostradas ou subamostradas, o que causaria viés. Para usá-lo, escolha o campo urbano da pesquisa e a proporção urbana das áreas.</translation>
</message>
<message>
<source>It ignores the weights, and without an urban field nothing shows whether towns are over-sampled.</source>
<translation>Ignora os pesos e, sem um campo urbano, nada mostra se as cidades estão sobreamostradas.</translation>
</message>
<message>
<source>It works with few clusters per area, and nothing shows that towns are over-sampled.</source>
<translation>Funciona com poucos conglomerados por área, e nada indica que as cidades estejam sobreamostradas.</translation>
</message>
<message>
<source>The typical sampled area has {clusters:.0f} clusters and {cases:.0f} cases.</source>
<translation>A área típica com amostra tem {clusters:.0f} conglomerados e {cases:.0f} casos.</translation>
</message>
<message>
<source>The typical sampled area has {cases:.0f} cases.</source>
<translation>A área típica com amostra tem {cases:.0f} casos.</translation>
</message>
<message>
<source>Of {areas} areas, {no_sample} have no sample and {no_variance} have no usable variance.</source>
<translation>De {areas} áreas, {no_sample} não têm amostra e {no_variance} não têm variância utilizável.</translation>
</message>
<message>
<source>{count} rows have a weight over {times} times the median. The largest weight is {most:.0f} times the median.</source>
<translation>{count} linhas têm peso superior a {times} vezes a mediana. O maior peso é {most:.0f} vezes a mediana.</translation>
</message>
<message>
<source>By field “{field}”, {sampled:.0%} of the sample is urban, and {weighted:.0%} after weighting.</source>
<translation>Segundo o campo “{field}”, {sampled:.0%} da amostra é urbana, e {weighted:.0%} após a ponderação.</translation>
</message>
<message>
<source>{points:.2g} percentage points</source>
<translation>{points:.2g} pontos percentuais</translation>
</message>
<message>
<source>Too few areas could be scored for the validation to pass the model.</source>
<translation>Poucas áreas puderam ser avaliadas, não o bastante para a validação aprovar o modelo.</translation>
</message>
<message>
<source>The model passed validation.</source>
<translation>O modelo foi aprovado na validação.</translation>
</message>
<message>
<source>The model failed validation.</source>
<translation>O modelo foi reprovado na validação.</translation>
</message>
<message>
<source>With the data of {time} left out, {inside} of {areas} direct estimates of that time fell within the 95% range that it predicted. All areas share the trend, so one surprise in it can fail the test.</source>
<translation>Sem os dados de {time}, {inside} de {areas} estimativas diretas desse período ficaram na faixa de 95% prevista. Todas as áreas compartilham a tendência, por isso uma só surpresa nela pode reprovar o modelo no teste.</translation>
</message>
<message>
<source>With all rounds of their area left out, {inside} of {estimates} direct estimates, from {areas} areas, fell within the 95% range that it predicted.</source>
<translation>Sem nenhuma rodada da respectiva área, {inside} de {estimates} estimativas diretas, de {areas} áreas, ficaram na faixa de 95% prevista.</translation>
</message>
<message>
<source>The direct estimates of {inside} of {areas} areas are within its 95% range. No area was left out, since the model's data were not given again, so this test is weak.</source>
<translation>As estimativas diretas de {inside} de {areas} áreas estão na sua faixa de 95%. Nenhuma área foi deixada de fora, pois os dados do modelo não foram fornecidos de novo, por isso este teste é fraco.</translation>
</message>
<message>
<source>With their data left out, {inside} of {areas} parents fell within the 95% range that it predicted. This tests nothing about the differences inside a parent.</source>
<translation>Com os seus dados deixados de fora, {inside} de {areas} áreas superiores ficaram dentro do intervalo de 95% predito. Isto nada testa sobre as diferenças dentro de uma área superior.</translation>
</message>
<message>
<source>With their data left out, {inside} of {areas} areas fell within the 95% range that it predicted.</source>
<translation>Com os seus dados deixados de fora, {inside} de {areas} áreas ficaram dentro do intervalo de 95% predito.</translation>
</message>
<message>
<source>It misses too often, so its intervals are too narrow. Check its priors and covariates.</source>
<translation>O modelo erra com frequência excessiva, logo os seus intervalos são estreitos demais. Verifique as distribuições a priori e as covariáveis.</translation>
</message>
<message>
<source>Overall it is {amount} above the direct estimates, which is more than sampling explains.</source>
<translation>No geral, fica {amount} acima das estimativas diretas, o que é mais do que a amostragem explica.</translation>
</message>
<message>
<source>Overall it is {amount} below the direct estimates, which is more than sampling explains.</source>
<translation>No geral, fica {amount} abaixo das estimativas diretas, o que é mais do que a amostragem explica.</translation>
</message>
<message>
<source>Validation can find bias or a wrong model. It can't show that the limits are wide enough, because the direct estimates' own errors hide narrow limits.</source>
<translation>A validação pode detectar um viés ou um modelo errado. Não pode mostrar que os limites são largos o bastante, porque os erros das próprias estimativas diretas escondem limites estreitos.</translation>
</message>
<message>
<source>Areas scored</source>
<translation>Áreas avaliadas</translation>
</message>
<message>
<source>Those whose direct estimate has a measured error.</source>
<translation>Aquelas cuja estimativa direta tem um erro medido.</translation>
</message>
<message>
<source>Prediction minus direct estimate, on average.</source>
<translation>Predição menos estimativa direta, em média.</translation>
</message>
<message>
<source>Includes the direct estimates' own error.</source>
<translation>Inclui o erro das próprias estimativas diretas.</translation>
</message>
<message>
<source>Should be near 80%.</source>
<translation>Deve ficar perto de 80%.</translation>
</message>
<message>
<source>Should be near 95%.</source>
<translation>Deve ficar perto de 95%.</translation>
</message>
<message>
<source>Interval score</source>
<translation>Pontuação de intervalo</translation>
</message>
<message>
<source>For comparing models: lower is better.</source>
<translation>Para comparar modelos: menor é melhor.</translation>
</message>
<message>
<source>For comparing models: higher is better.</source>
<translation>Para comparar modelos: maior é melhor.</translation>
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
<translation>Uma desagregação é validada para todos os grupos juntos. Deixe o grupo vazio.</translation>
</message>
<message>
<source>these are not the fit's parents. Choose the same areas that the fit was made with.</source>
<translation>estas não são as áreas superiores do ajuste. Escolha as mesmas áreas com que o ajuste foi feito.</translation>
</message>
<message>
<source>No area of this fit has a direct estimate with a measured error, so there is nothing to compare the model with.</source>
<translation>Nenhuma área deste ajuste tem estimativa direta com erro medido, por isso não há com que comparar o modelo.</translation>
</message>
<message>
<source>If it was fitted by group, name one.</source>
<translation>Se o ajuste foi feito por grupo, indique um.</translation>
</message>
<message>
<source>No area with a direct estimate has a prediction with an error, so none can be scored.</source>
<translation>Nenhuma área com estimativa direta tem uma predição com erro, por isso nenhuma pode ser avaliada.</translation>
</message>
<message>
<source>For {subject}: {finding}</source>
<translation>Para {subject}: {finding}</translation>
</message>
<message>
<source>Choose 2 folds or more, or 0 to leave out one area at a time.</source>
<translation>Escolha 2 ou mais partições, ou 0 para deixar de fora uma área de cada vez.</translation>
</message>
<message>
<source>Direct estimates can't be validated: they use no model, so they predict nothing for an area that is left out. Their standard errors say how good they are.</source>
<translation>As estimativas diretas não podem ser validadas: não usam modelo, logo nada predizem para uma área deixada de fora. Os seus erros padrão indicam a sua qualidade.</translation>
</message>
<message>
<source>This fit was aggregated, benchmarked or otherwise derived from another, and can't be made again from data. Validate the fit that the estimator saved.</source>
<translation>Este ajuste foi agregado, calibrado ou derivado de outro de alguma forma, e não pode ser refeito a partir dos dados. Valide o ajuste que o estimador salvou.</translation>
</message>
<message>
<source>This fit has no measure of uncertainty. Estimate again with bootstrap replicates.</source>
<translation>Este ajuste não tem medida de incerteza. Estime de novo com réplicas bootstrap.</translation>
</message>
<message>
<source>This fit does not say how it was made, so it can't be validated. Estimate again.</source>
<translation>Este ajuste não informa como foi produzido, por isso não pode ser validado. Estime de novo.</translation>
</message>
<message>
<source>No area was left out, because the model can't be fitted again without these inputs: {names}. Choose them too.</source>
<translation>Nenhuma área foi deixada de fora, porque o modelo não pode ser reajustado sem estas entradas: {names}. Escolha-as também.</translation>
</message>
<message>
<source>To leave out the last round, a fit needs data at three times or more, so that two are left to show a trend. This one has {count}. Leave out areas instead.</source>
<translation>Para deixar de fora a última rodada, o ajuste precisa de dados em três ou mais períodos, de modo que restem dois para mostrar uma tendência. Este tem {count}. Em vez disso, deixe áreas de fora.</translation>
</message>
<message>
<source>The model can't be fitted without these areas, so they are not scored: {areas}. {reason}</source>
<translation>O modelo não pode ser ajustado sem estas áreas, por isso elas não são avaliadas: {areas}. {reason}</translation>
</message>
<message>
<source>{count} of the validation's fits did not converge, so its scores are rough.</source>
<translation>{count} dos ajustes da validação não convergiram, por isso as pontuações são aproximadas.</translation>
</message>
<message>
<source>These are not the data that the fit was made from: the direct estimates differ in {areas}. Give the same table, with the same filter.</source>
<translation>Estes não são os dados com que o ajuste foi feito: as estimativas diretas diferem em {areas}. Forneça a mesma tabela, com o mesmo filtro.</translation>
</message>
<message>
<source>not scored: no direct estimate</source>
<translation>não avaliada: sem estimativa direta</translation>
</message>
<message>
<source>no sample</source>
<translation>sem amostra</translation>
</message>
<message>
<source>not scored: no measured error</source>
<translation>não avaliada: sem erro medido</translation>
</message>
<message>
<source>not scored: no prediction</source>
<translation>não avaliada: sem predição</translation>
</message>
<message>
<source>the survey is well above the model</source>
<translation>a pesquisa está muito acima do modelo</translation>
</message>
<message>
<source>the survey is well below the model</source>
<translation>a pesquisa está muito abaixo do modelo</translation>
</message>
<message>
<source>The model did not converge, so do not publish these estimates (R-hat {rhat:.3f}, {ess:.0f} effective draws, {divergences} divergent).</source>
<translation>O modelo não convergiu, por isso não publique estas estimativas (R-hat {rhat:.3f}, {ess:.0f} extrações efetivas, {divergences} divergentes).</translation>
</message>
<message>
<source>It is far from converging, so more draws are unlikely to help. Use fewer covariates or a simpler model.</source>
<translation>Está longe de convergir, por isso mais extrações dificilmente ajudarão. Use menos covariáveis ou um modelo mais simples.</translation>
</message>
<message>
<source>Try more draws, fewer covariates or a simpler model.</source>
<translation>Tente mais extrações, menos covariáveis ou um modelo mais simples.</translation>
</message>
<message>
<source>The model's numbers overflowed. Look for extreme values in the outcome and the covariates, such as -9999 for “missing”.</source>
<translation>Os cálculos do modelo estouraram. Procure valores extremos na variável de interesse e nas covariáveis, como -9999 para “ausente”.</translation>
</message>
<message>
<source>The PyMC engine needs the Python packages pymc and numba, and this one could not be loaded: {problem}. Choose the built-in engine, which fits the same model, or install them.</source>
<translation>O motor PyMC precisa dos pacotes Python pymc e numba, e este não pôde ser carregado: {problem}. Escolha o motor integrado, que ajusta o mesmo modelo, ou instale-os.</translation>
</message>
<message>
<source>PyMC found no starting values under which the data are possible. Look for extreme values in the outcome and the covariates, or choose the built-in engine.</source>
<translation>O PyMC não encontrou valores iniciais com os quais os dados sejam possíveis. Procure valores extremos na variável de interesse e nas covariáveis, ou escolha o motor integrado.</translation>
</message>
<message>
<source>PyMC made {draws} draws in {chains} chains. Largest R-hat: {rhat:.3f}. Smallest effective sample size: {ess:.0f} for an estimate, {other:.0f} for a parameter. Divergent draws: {divergences}.</source>
<translation>O PyMC fez {draws} extrações em {chains} cadeias. Maior R-hat: {rhat:.3f}. Menor tamanho efetivo da amostra: {ess:.0f} para uma estimativa, {other:.0f} para um parâmetro. Extrações divergentes: {divergences}.</translation>
</message>
<message>
<source>No area has usable data, so there is nothing to fit. Check the outcome and its filter.</source>
<translation>Nenhuma área tem dados utilizáveis, por isso não há o que ajustar. Verifique a variável de interesse e o filtro.</translation>
</message>
<message>
<source>The outcome is 0 everywhere, so no model can be fitted. Check how it is coded.</source>
<translation>A variável de interesse é 0 em toda parte, por isso nenhum modelo pode ser ajustado. Verifique a sua codificação.</translation>
</message>
<message>
<source>The outcome is 100% everywhere, so no model can be fitted. Check how it is coded.</source>
<translation>A variável de interesse é 100% em toda parte, por isso nenhum modelo pode ser ajustado. Verifique a sua codificação.</translation>
</message>
<message>
<source>Covariates can't be chosen from data on larger areas alone. Name a few, and turn {select} off.</source>
<translation>Não é possível selecionar covariáveis só com dados de áreas maiores. Indique algumas e desative {select}.</translation>
</message>
<message>
<source>No area has a neighbour, so the area effects are independent, not spatial.</source>
<translation>Nenhuma área tem vizinhos, por isso os efeitos de área são independentes, não espaciais.</translation>
</message>
<message>
<source>Without a spatial area effect, neighbours give no information on an area's slope. Varying slopes then only let areas with unusual values of {names} differ more from the model.</source>
<translation>Sem um efeito de área espacial, as vizinhas não dão informação sobre a inclinação de uma área. As inclinações variáveis apenas permitem então que as áreas com valores incomuns de {names} se afastem mais do modelo.</translation>
</message>
<message>
<source>a curve or a varying slope needs numbers that are not categories, here with at least {count} different values. Use it as an ordinary covariate.</source>
<translation>uma curva ou uma inclinação variável precisa de números que não sejam categorias, aqui com pelo menos {count} valores diferentes. Use-o como covariável comum.</translation>
</message>
<message>
<source>{draws} draws of {cells} areas and groups are too many for the memory. Keep {most} draws at most.</source>
<translation>{draws} extrações de {cells} áreas e grupos não cabem na memória. Use no máximo {most} extrações.</translation>
</message>
<message>
<source>Gaps between groups could differ by area.</source>
<translation>As diferenças entre grupos puderam variar conforme a área.</translation>
</message>
<message>
<source>Area effects were spatial ({source}).</source>
<translation>Os efeitos de área foram espaciais ({source}).</translation>
</message>
<message>
<source>Area effects were independent.</source>
<translation>Os efeitos de área foram independentes.</translation>
</message>
<message>
<source>The effects of {names} were smooth curves (penalised splines; {source}).</source>
<translation>Os efeitos de {names} foram curvas suaves (splines penalizados; {source}).</translation>
</message>
<message>
<source>The slopes of {names} could differ by area ({source}).</source>
<translation>Os coeficientes de inclinação de {names} podiam variar por área ({source}).</translation>
</message>
<message>
<source>These covariates changed over time, and were used without transformation: {names}.</source>
<translation>Estas covariáveis variaram no tempo e foram usadas sem transformação: {names}.</translation>
</message>
<message>
<source>The estimates for {times} are predictions: no area has data then.</source>
<translation>As estimativas para {times} são previsões: nenhuma área tem dados nessas datas.</translation>
</message>
<message>
<source>Covariate “{name}” varies by only {sd}, so the prior holds its effect near zero. Multiply it by {factor:.0f} to let it count.</source>
<translation>A covariável “{name}” varia apenas {sd}, por isso a distribuição a priori mantém o seu efeito perto de zero. Multiplique-a por {factor:.0f} para que conte.</translation>
</message>
<message>
<source>Areas with data: {sampled}. Predicted by the model alone: {count}.</source>
<translation>Áreas com dados: {sampled}. Preditas só pelo modelo: {count}.</translation>
</message>
<message>
<source>These are {areas}.</source>
<translation>São elas: {areas}.</translation>
</message>
<message>
<source>Informed only by their parent's clusters that have no area: {count}. These are {areas}.</source>
<translation>Informadas apenas pelos conglomerados sem área da sua área superior: {count}. São {areas}.</translation>
</message>
<message>
<source>That is over a quarter of the areas, so the map relies heavily on the model.</source>
<translation>É mais de um quarto das áreas, por isso o mapa depende muito do modelo.</translation>
</message>
<message>
<source>The age bands were estimated separately. Where they are combined, each has the same weight.</source>
<translation>As faixas etárias foram estimadas separadamente. Quando são combinadas, todas têm o mesmo peso.</translation>
</message>
<message>
<source>The groups by {names} were estimated separately, then combined by land area.</source>
<translation>Os grupos segundo {names} foram estimados separadamente e depois combinados segundo a superfície.</translation>
</message>
<message>
<source>The groups by {names} were estimated separately, then combined by population.</source>
<translation>Os grupos segundo {names} foram estimados separadamente e depois combinados segundo a população.</translation>
</message>
<message>
<source>The spreads of the random effects had gamma priors, which rule out a spread of 0 ({source}).</source>
<translation>As dispersões dos efeitos aleatórios tiveram distribuições a priori gama, que excluem uma dispersão de 0 ({source}).</translation>
</message>
<message>
<source>Priors penalised complexity ({source}), with P(sigma &gt; {sigma_u:g}) = {sigma_alpha:g}.</source>
<translation>As distribuições a priori penalizaram a complexidade ({source}), com P(sigma &gt; {sigma_u:g}) = {sigma_alpha:g}.</translation>
</message>
<message>
<source>The model reads {rows} survey rows, in {clusters} clusters.</source>
<translation>O modelo lê {rows} linhas da pesquisa, em {clusters} conglomerados.</translation>
</message>
<message>
<source>{count} cluster ids also occur in another area. There they count as different clusters.</source>
<translation>{count} IDs de conglomerado também ocorrem em outra área. Ali contam como conglomerados diferentes.</translation>
</message>
<message>
<source>No cluster holds two cases of one group, so the beta-binomial model is the binomial one.</source>
<translation>Nenhum conglomerado tem dois casos de um mesmo grupo, por isso o modelo beta-binomial equivale ao binomial.</translation>
</message>
<message>
<source>These have no events, or only events: {names}. Each has an effect of its own, so its estimates are pushed to the extreme and look too certain. Merge it with another, or use a simpler model.</source>
<translation>Não há eventos, ou só há eventos, em: {names}. Cada um tem um efeito próprio, por isso as suas estimativas são levadas ao extremo e parecem certas demais. Junte-o a outro ou use um modelo mais simples.</translation>
</message>
<message>
<source>The replicate weights give {effect:.2f} times the variance that these clusters do.</source>
<translation>Os pesos replicados dão {effect:.2f} vezes a variância dada por estes conglomerados.</translation>
</message>
<message>
<source>The model allows for that.</source>
<translation>O modelo leva isso em conta.</translation>
</message>
<message>
<source>This family can't allow for that. Choose the automatic family, or a Fay-Herriot model.</source>
<translation>Esta família não consegue levar isso em conta. Escolha a família automática ou um modelo Fay-Herriot.</translation>
</message>
<message>
<source>No cluster field was chosen, so each row counts as one cluster.</source>
<translation>Nenhum campo de conglomerado foi escolhido, por isso cada linha conta como um conglomerado.</translation>
</message>
<message>
<source>No cluster field was chosen, so each row counts as one person, sampled individually. If the survey was drawn in clusters, the intervals are too narrow: choose the cluster field.</source>
<translation>Nenhum campo de conglomerado foi escolhido, por isso cada linha conta como uma pessoa, selecionada individualmente. Se a amostra foi selecionada por conglomerados, os intervalos ficam estreitos demais: escolha o campo de conglomerado.</translation>
</message>
<message>
<source>Clusters vary more where the mean is high. On the outcome's own scale the model does not allow for this, so the limits of high areas are too narrow. If only a few values are negative, check them: an amount without negative values can be modelled on the log scale.</source>
<translation>Os conglomerados variam mais onde a média é alta. Na escala própria da variável, o modelo não leva isso em conta, e os limites das áreas com valores altos ficam estreitos demais. Se apenas alguns valores forem negativos, verifique-os: uma quantidade sem valores negativos pode ser modelada na escala logarítmica.</translation>
</message>
<message>
<source>The sampling variances are modelled from each area's own error and its number of clusters.</source>
<translation>As variâncias amostrais são modeladas a partir do erro de cada área e do seu número de conglomerados.</translation>
</message>
<message>
<source>No row of “{table}” has both an estimate and a positive standard error, so there is nothing to fit. Check the fields of the estimate and its error.</source>
<translation>Nenhuma linha de “{table}” tem ao mesmo tempo uma estimativa e um erro padrão positivo, por isso não há o que ajustar. Verifique os campos da estimativa e do seu erro.</translation>
</message>
<message>
<source>Estimates of exactly 0 or 1 have no effective sample size where “{field}” is {areas}. Each was given the other rows' median, {size:.0f}. Choose the field of effective sample sizes if you have one.</source>
<translation>As estimativas exatamente iguais a 0 ou 1 não têm tamanho efetivo de amostra onde “{field}” é {areas}. Cada uma recebeu a mediana das outras linhas, {size:.0f}. Escolha o campo de tamanhos efetivos, se tiver um.</translation>
</message>
<message>
<source>{count} estimates of exactly 0 or 1 are used as data: they mean that none, or all, of the sample has the outcome.</source>
<translation>{count} estimativas exatamente iguais a 0 ou 1 são usadas como dados: significam que nenhum caso da amostra, ou todos, têm a característica de interesse.</translation>
</message>
<message>
<source>{count} estimates have no positive standard error, and are not used: {areas}. {tool} can repair such errors.</source>
<translation>{count} estimativas não têm erro padrão positivo e não são usadas: {areas}. {tool} pode corrigir esses erros.</translation>
</message>
<message>
<source>Estimates can be read as counts only under the logit or log link. Choose one of them, or do not read the estimates as counts.</source>
<translation>As estimativas só podem ser lidas como contagens com a ligação logit ou log. Escolha uma delas, ou não leia as estimativas como contagens.</translation>
</message>
<message>
<source>Leaving out zeros pushes all estimates up. The logit and log links can use them.</source>
<translation>Excluir os zeros eleva todas as estimativas. As ligações logit e log podem usá-los.</translation>
</message>
<message>
<source>The outcome is rare, so each estimate was read as a count of events in its effective sample.</source>
<translation>O evento é raro, por isso cada estimativa foi lida como uma contagem de eventos na sua amostra efetiva.</translation>
</message>
<message>
<source>The typical estimate is based on about {events:.0f} events. With so few, this model overestimates a rare outcome. {switch}.</source>
<translation>A estimativa típica baseia-se em cerca de {events:.0f} eventos. Com tão poucos, este modelo superestima um evento raro. {switch}.</translation>
</message>
<message>
<source>Rows of “{table}” with an empty group ({fields}) are for several groups together, and were not used. These areas have no other estimate: {areas}. Give them a row for each group, or run the model without groups on the rows for all groups together.</source>
<translation>As linhas de “{table}” com um grupo vazio ({fields}) referem-se a vários grupos juntos, e não foram usadas. Estas áreas não têm outra estimativa: {areas}. Dê a elas uma linha por grupo, ou execute o modelo sem grupos com as linhas de todos os grupos juntos.</translation>
</message>
<message>
<source>This concerns {times}.</source>
<translation>Isto se refere a {times}.</translation>
</message>
<message>
<source>Differences between the areas of one parent come from covariates, the mix of groups and smoothing across borders, not from data on those areas. The quality flag rates each estimate's own precision, not these differences.</source>
<translation>As diferenças entre as áreas de uma mesma área superior vêm das covariáveis, da composição dos grupos e da suavização através dos limites, e não de dados dessas áreas. A marca de qualidade avalia a precisão de cada estimativa, não essas diferenças.</translation>
</message>
<message>
<source>Do not rank or fund the areas of one parent by these estimates, even those that are flagged “publish”.</source>
<translation>Não classifique nem financie as áreas de uma mesma área superior por estas estimativas, nem mesmo as marcadas “publish”.</translation>
</message>
<message>
<source>The covariates and groups explain {share:.0%} of the variation inside parents, if they act there as they do between parents. The rest can't be assigned to particular areas, and widens the intervals.</source>
<translation>As covariáveis e os grupos explicam {share:.0%} da variação dentro das áreas superiores, se atuarem ali como atuam entre elas. O restante não pode ser atribuído a áreas específicas e alarga os intervalos.</translation>
</message>
<message>
<source>The covariates add nothing beyond the mix of groups. Their slopes still move the estimates, so part of the differences shown may be noise. Use fewer covariates, or none.</source>
<translation>As covariáveis não acrescentam nada além da composição por grupos. Os seus coeficientes ainda assim movem as estimativas, por isso parte das diferenças mostradas pode ser ruído. Use menos covariáveis, ou nenhuma.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: their effect is not clearly different from zero. Their slopes still move the estimates, so the differences shown may be noise, even if they are large. Use fewer covariates, or none.</source>
<translation>As covariáveis não acrescentam nada dentro das áreas superiores: o seu efeito não é claramente diferente de zero. Os seus coeficientes ainda assim movem as estimativas, por isso as diferenças mostradas podem ser ruído, mesmo que sejam grandes. Use menos covariáveis, ou nenhuma.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: none of them varies there. The mix of groups varies, but its effect is not clearly different from zero, so the differences shown may be noise.</source>
<translation>As covariáveis não acrescentam nada dentro das áreas superiores: nenhuma varia nelas. A composição por grupos varia, mas o seu efeito não é claramente diferente de zero, por isso as diferenças mostradas podem ser ruído.</translation>
</message>
<message>
<source>The covariates add nothing inside parents: none of them varies there. Each estimate then says little more than its parent's figure.</source>
<translation>As covariáveis não acrescentam nada dentro das áreas superiores: nenhuma varia nelas. Cada estimativa diz então pouco mais do que o valor da sua área superior.</translation>
</message>
<message>
<source>Data on {sampled} parents were disaggregated to {count} areas.</source>
<translation>Os dados de {sampled} áreas superiores foram desagregados em {count} áreas.</translation>
</message>
<message>
<source>These parents have no data, so their areas are predicted by the model alone: {parents}.</source>
<translation>Estas áreas superiores não têm dados, por isso as suas áreas são preditas só pelo modelo: {parents}.</translation>
</message>
<message>
<source>The data on these parents were not used, so their areas are predicted by the model alone: {parents}.</source>
<translation>Os dados destas áreas superiores não foram usados, por isso as suas áreas são preditas apenas pelo modelo: {parents}.</translation>
</message>
<message>
<source>In these parents, the average of the areas is over three standard errors from the direct estimate: {parents}.</source>
<translation>Nestas áreas superiores, a média das áreas fica a mais de três erros padrão da estimativa direta: {parents}.</translation>
</message>
<message>
<source>a Bayesian area-level (Fay-Herriot) model of the direct estimates</source>
<translation>um modelo bayesiano de nível de área (Fay-Herriot) das estimativas diretas</translation>
</message>
<message>
<source>Each area's sampling variance was moved towards what the others suggest for its sample size.</source>
<translation>A variância amostral de cada área foi aproximada da que as outras sugerem para o seu tamanho de amostra.</translation>
</message>
<message>
<source>A former area's estimate was read as the population-weighted mean of the current areas in it.</source>
<translation>A estimativa de uma área antiga foi lida como a média das áreas atuais que ela contém, ponderada pela população.</translation>
</message>
<message>
<source>a Bayesian model that disaggregates the direct estimates of larger areas</source>
<translation>um modelo bayesiano que desagrega as estimativas diretas de áreas maiores</translation>
</message>
<message>
<source>usable direct estimates</source>
<translation>estimativas diretas utilizáveis</translation>
</message>
<message>
<source>The typical area has under 3 clusters, so this model's limits will be too narrow even with pooled variances. Reading shares and rates as counts helps, and the unit-level model does better.</source>
<translation>A área típica tem menos de 3 conglomerados, por isso os limites deste modelo serão estreitos demais mesmo com variâncias combinadas. Ler as proporções e as taxas como contagens ajuda, e o modelo de nível de unidade funciona melhor.</translation>
</message>
<message>
<source>The typical area's error comes from only {count:.0f} clusters, so this model's limits will be too narrow. {switch}, or use the unit-level model.</source>
<translation>O erro da área típica vem de apenas {count:.0f} conglomerados, por isso os limites deste modelo serão estreitos demais. {switch} ou use o modelo de nível de unidade.</translation>
</message>
<message>
<source>The range is only about {km} km. If the points were displaced by up to 10 km, as DHS does it, the surface's fine detail is misplaced and its errors are too small.</source>
<translation>O alcance é de apenas cerca de {km} km. Se os pontos foram deslocados até 10 km, como na DHS, o detalhe fino da superfície está fora do lugar e os seus erros são pequenos demais.</translation>
</message>
<message>
<source>The pixels are coarse for a range of about {km} km. Choose a pixel size of {size} m or less.</source>
<translation>Os pixels são grandes para um alcance de cerca de {km} km. Escolha um tamanho de pixel de {size} m ou menos.</translation>
</message>
<message>
<source>The field was fitted at {count} knots, which miss {share:.1%} of its variance at the clusters.</source>
<translation>O campo espacial foi ajustado em {count} nós, que deixam de captar {share:.1%} da sua variância nos conglomerados.</translation>
</message>
<message>
<source>The surface is smoother than the data allow. Choose more knots.</source>
<translation>A superfície está mais suave do que os dados justificam. Escolha mais nós.</translation>
</message>
<message>
<source>The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the estimates are biased towards them. Choose the urban field and an urban raster.</source>
<translation>O modelo não tem termo urbano e não usa pesos. Se a pesquisa sobreamostra as cidades, como a maioria, as estimativas têm viés na direção delas. Escolha o campo urbano e um raster urbano.</translation>
</message>
<message>
<source>The prior gives the range a 50% chance of being below {km} km.</source>
<translation>A distribuição a priori dá 50% de probabilidade a um alcance inferior a {km} km.</translation>
</message>
<message>
<source>Each cluster has one value, so the nugget can't be separated from tau. So tau includes both.</source>
<translation>Cada conglomerado tem um só valor, por isso o efeito pepita não pode ser separado de tau. Assim, tau inclui ambos.</translation>
</message>
<message>
<source>{draws} draws of {clusters} clusters are too many for the memory. Keep {most} draws at most.</source>
<translation>{draws} extrações de {clusters} conglomerados não cabem na memória. Use no máximo {most} extrações.</translation>
</message>
<message>
<source>PyMC can hold {most} knots at most. Choose fewer, or the built-in engine.</source>
<translation>O PyMC comporta no máximo {most} nós. Escolha menos nós, ou o motor integrado.</translation>
</message>
<message>
<source>a Bayesian geostatistical model</source>
<translation>um modelo geoestatístico bayesiano</translation>
</message>
<message>
<source>“{table}” is not a point layer. Choose the cluster points too, or make points of it with the tool “Create points layer from table”.</source>
<translation>“{table}” não é uma camada de pontos. Escolha também os pontos dos conglomerados, ou converta-a em pontos com a ferramenta “Criar camada de pontos a partir de tabela”.</translation>
</message>
<message>
<source>“{table}” has no points. Give the cluster points as {clusters}, or make points of its rows.</source>
<translation>“{table}” não tem pontos. Forneça os pontos dos conglomerados em {clusters}, ou converta as suas linhas em pontos.</translation>
</message>
<message>
<source>Each cluster had an effect of its own (a nugget).</source>
<translation>Cada conglomerado teve um efeito próprio (efeito pepita).</translation>
</message>
<message>
<source>With no population raster, the surface was averaged over each area's land, with equal weight for all parts.</source>
<translation>Sem raster de população, tomou-se a média da superfície no território de cada área, com igual peso para todas as partes.</translation>
</message>
<message>
<source>The surface was averaged over each area by population.</source>
<translation>Tomou-se a média da superfície em cada área, ponderada pela população.</translation>
</message>
<message>
<source>The spatial field had a Matérn correlation, whose range had a prior median of {km:.3g} km.</source>
<translation>O campo espacial teve uma correlação de Matérn, cujo alcance tinha mediana a priori de {km:.3g} km.</translation>
</message>
<message>
<source>This fit was made from cluster points. Give the survey, points, areas and rasters again.</source>
<translation>Este ajuste foi feito com pontos de conglomerados. Forneça de novo a pesquisa, os pontos, as áreas e os rasters.</translation>
</message>
<message>
<source>This fit was made from the survey's own points. Leave the cluster points empty.</source>
<translation>Este ajuste foi feito com os pontos da própria pesquisa. Deixe vazios os pontos dos conglomerados.</translation>
</message>
<message>
<source>Give the same population, covariate and urban rasters as this fit was made with.</source>
<translation>Forneça os mesmos rasters de população, de covariáveis e urbano com que este ajuste foi feito.</translation>
</message>
<message>
<source>The threshold is {threshold:g}, but a share must be between 0 and 1. For 20%, give 0.2.</source>
<translation>O limiar é {threshold:g}, mas uma proporção deve estar entre 0 e 1. Para 20%, informe 0.2.</translation>
</message>
<message>
<source>Areas with clusters: {sampled}. Predicted from their surroundings: {count}.</source>
<translation>Áreas com conglomerados: {sampled}. Preditas a partir dos arredores: {count}.</translation>
</message>
<message>
<source>{names} are known only at the clusters, so the surface and the areas use their average in the survey everywhere. This hides any differences that they cause. To map those differences, give them as rasters.</source>
<translation>Só se conhece {names} nos conglomerados, por isso a superfície e as áreas usam em toda parte a sua média na pesquisa. Isso oculta as diferenças que esses preditores causem. Para mapear essas diferenças, forneça-os como rasters.</translation>
</message>
<message>
<source>No cluster field was chosen, so the rows at one point count as one cluster.</source>
<translation>Nenhum campo de conglomerado foi escolhido, por isso as linhas de um mesmo ponto contam como um conglomerado.</translation>
</message>
<message>
<source>it is empty in every row that could be used. Choose another field.</source>
<translation>está vazio em todas as linhas que poderiam ser usadas. Escolha outro campo.</translation>
</message>
<message>
<source>the rows of these clusters are at different points: {ids}. Choose a field that is unique to each cluster, or leave the cluster field empty.</source>
<translation>as linhas destes conglomerados estão em pontos diferentes: {ids}. Escolha um campo com valor único para cada conglomerado, ou deixe vazio o campo de conglomerado.</translation>
</message>
<message>
<source>No point of “{layer}” has a location: all are empty or at (0, 0). Check its coordinates.</source>
<translation>Nenhum ponto de “{layer}” tem localização: todos estão vazios ou em (0, 0). Verifique as coordenadas.</translation>
</message>
<message>
<source>{count} clusters are very far from the others, so the surface and its mean leave their surroundings out: {ids}. Check their coordinates. If they are right, choose areas that contain them.</source>
<translation>{count} conglomerados estão muito longe dos demais, por isso a superfície e a sua média deixam de fora os seus arredores: {ids}. Verifique as coordenadas. Se estiverem certas, escolha áreas que os contenham.</translation>
</message>
<message>
<source>No areas were chosen, so the surface and its one mean cover the clusters' surroundings. They are near longitude {longitude:.0f}, latitude {latitude:.0f}. If that is wrong, check the CRS, and that x and y are not swapped.</source>
<translation>Nenhuma área foi escolhida, por isso a superfície e a sua única média cobrem os arredores dos conglomerados. Eles ficam perto da longitude {longitude:.0f}, latitude {latitude:.0f}. Se isso estiver errado, verifique o SRC e se x e y não estão trocados.</translation>
</message>
<message>
<source>the clusters' surroundings</source>
<translation>os arredores dos conglomerados</translation>
</message>
<message>
<source>{count} clusters are outside the areas, but are still used for the surface. The {near} of them within 10 km of an area count towards its direct estimate.</source>
<translation>{count} conglomerados estão fora das áreas, mas ainda são usados para a superfície. Destes, os {near} situados a até 10 km de uma área contam para a sua estimativa direta.</translation>
</message>
<message>
<source>Choose the survey's cluster field, by which its rows find their points.</source>
<translation>Escolha o campo de conglomerado da pesquisa, pelo qual as linhas encontram os seus pontos.</translation>
</message>
<message>
<source>Two covariates are both named {names}. Leave one out, or rename it.</source>
<translation>Duas covariáveis têm o mesmo nome: {names}. Retire ou renomeie uma delas.</translation>
</message>
<message>
<source>clusters</source>
<translation>conglomerados</translation>
</message>
<message>
<source>{count} clusters ({share:.1%} of the weight) have no point, or one at (0, 0), and were left out: {ids}.</source>
<translation>{count} conglomerados ({share:.1%} do peso) não têm ponto, ou têm um em (0, 0), e foram excluídos: {ids}.</translation>
</message>
<message>
<source>{count} of {total} clusters lack a value in some covariate raster. Leave out the rasters that cover the least, or fill their gaps with {tool}.</source>
<translation>{count} de {total} conglomerados não têm valor em algum raster de covariável. Retire os rasters de menor cobertura, ou preencha as suas lacunas com {tool}.</translation>
</message>
<message>
<source>Fill NoData</source>
<translation>Preencher sem dados</translation>
</message>
<message>
<source>{count} clusters lack a value in some covariate raster, and were left out: {ids}.</source>
<translation>{count} conglomerados não têm valor em algum raster de covariável e foram excluídos: {ids}.</translation>
</message>
<message>
<source>A surface needs data at {fewest} or more different places, but there are {count}. Check the points' coordinates, the outcome and the layer's filter.</source>
<translation>Uma superfície precisa de dados em {fewest} ou mais lugares diferentes, mas há {count}. Verifique as coordenadas dos pontos, a variável de interesse e o filtro da camada.</translation>
</message>
<message>
<source>{count} clusters share their location with another. All are kept, each as a cluster of its own.</source>
<translation>{count} conglomerados têm a mesma localização que outro. Todos são mantidos, cada um como conglomerado distinto.</translation>
</message>
<message>
<source>No population raster was chosen, so an area's estimate gives equal weight to all of its land.</source>
<translation>Nenhum raster de população foi escolhido, por isso a estimativa de uma área dá o mesmo peso a todo o seu território.</translation>
</message>
<message>
<source>The surface has {rows} rows and {columns} columns of pixels, about {km} km wide.</source>
<translation>A superfície tem {rows} linhas e {columns} colunas de pixels, cada um com cerca de {km} km de largura.</translation>
</message>
<message>
<source>The urban raster “{name}” runs from {low} to {high}. It must hold 1 for urban cells, 0 for rural ones, or a share between. {tool} makes one.</source>
<translation>O raster urbano “{name}” vai de {low} a {high}. Deve conter 1 para células urbanas, 0 para rurais ou uma proporção entre os dois. {tool} cria um.</translation>
</message>
<message>
<source>Urban shares from a population raster</source>
<translation>Proporções urbanas a partir de um raster de população</translation>
</message>
<message>
<source>A pixel size of {size} m gives more than {most} pixels, too many for the memory. Choose {fits} m or more.</source>
<translation>Um tamanho de pixel de {size} m dá mais de {most} pixels, que não cabem na memória. Escolha {fits} m ou mais.</translation>
</message>
<message>
<source>A raster and another covariate are both named {names}. Leave one out, or rename the raster.</source>
<translation>Um raster e outra covariável têm o mesmo nome: {names}. Retire um deles ou renomeie o raster.</translation>
</message>
<message>
<source>Covariate rasters are read at the clusters. Choose the survey's cluster field.</source>
<translation>Os rasters de covariáveis são lidos nos conglomerados. Escolha o campo de conglomerado da pesquisa.</translation>
</message>
<message>
<source>No cluster has a value in all of the rasters. Leave out those that cover the least.</source>
<translation>Nenhum conglomerado tem valor em todos os rasters. Retire os de menor cobertura.</translation>
</message>
<message>
<source>{count} clusters have no location or no raster value, and take their area's mean: {ids}.</source>
<translation>{count} conglomerados não têm localização ou valor no raster, e recebem a média da sua área: {ids}.</translation>
</message>
<message>
<source>The rasters have no values where the people of these areas live. Check their extents and their CRS.</source>
<translation>Os rasters não têm valores onde vivem os habitantes destas áreas. Verifique as suas extensões e o seu SRC.</translation>
</message>
<message>
<source>Many people live where the raster values are far outside the range found at the clusters. Check these areas: {areas}.</source>
<translation>Muitas pessoas vivem onde os valores dos rasters ficam muito fora da faixa observada nos conglomerados. Verifique estas áreas: {areas}.</translation>
</message>
<message>
<source>The rasters do not cover all the people of these areas. The others are assumed to be similar to those covered: {areas}.</source>
<translation>Os rasters não cobrem todos os habitantes destas áreas. Supõe-se que os demais sejam semelhantes aos cobertos: {areas}.</translation>
</message>
<message>
<source>These areas have no populated pixel with all covariates, so their estimates are empty: {areas}.</source>
<translation>Estas áreas não têm nenhum pixel habitado com todas as covariáveis, por isso as suas estimativas ficam vazias: {areas}.</translation>
</message>
<message>
<source>Rasters are averaged over polygons, and “{table}” has none. Choose polygons as the areas.</source>
<translation>A média dos rasters é calculada sobre polígonos, e “{table}” não tem nenhum. Escolha polígonos como áreas.</translation>
</message>
<message>
<source>Data known only by parent are disaggregated by population. Give the population by area and {fields}.</source>
<translation>Os dados conhecidos só por área superior são desagregados segundo a população. Informe a população por área e {fields}.</translation>
</message>
<message>
<source>Data known only by parent are disaggregated by population. Choose the population field.</source>
<translation>Os dados conhecidos só por área superior são desagregados segundo a população. Escolha o campo de população.</translation>
</message>
<message>
<source>There are data on {parents}, but nobody lives there according to the population. Correct the population or the urban shares, or filter out those data.</source>
<translation>Há dados de {parents}, mas, segundo a população, ninguém vive ali. Corrija a população ou as proporções urbanas, ou exclua esses dados com um filtro.</translation>
</message>
<message>
<source>These areas have no population, so they have no weight in their parents: {areas}.</source>
<translation>Estas áreas não têm população, por isso não têm peso nas suas áreas superiores: {areas}.</translation>
</message>
<message>
<source>parents with data</source>
<translation>áreas superiores com dados</translation>
</message>
<message>
<source>The covariates give {terms} terms ({names}), which is many for {parents} parents with data. Their slopes can follow noise, and the fit may run for minutes and still not converge. Use {most} at most.</source>
<translation>As covariáveis dão {terms} termos ({names}), o que é muito para {parents} áreas superiores com dados. Os seus coeficientes podem seguir o ruído, e o ajuste pode levar minutos e mesmo assim não convergir. Use no máximo {most}.</translation>
</message>
<message>
<source>These covariates are constant within every parent, so they can't explain differences between its areas: {names}. Add covariates that are measured for the fine areas.</source>
<translation>Estas covariáveis são constantes dentro de cada área superior, por isso não podem explicar diferenças entre as suas áreas: {names}. Acrescente covariáveis medidas nas áreas menores.</translation>
</message>
<message>
<source>These parents have no data, so they can't have a level of their own: {parents}. {switch}, or merge these with others.</source>
<translation>Estas áreas superiores não têm dados, por isso não podem ter um nível próprio: {parents}. {switch}, ou junte-as a outras.</translation>
</message>
<message>
<source>These parents lack urban or rural clusters, and get the mean urban-rural gap of the other parents: {parents}.</source>
<translation>Estas áreas superiores não têm conglomerados urbanos ou rurais, e recebem a diferença urbano-rural média das outras áreas superiores: {parents}.</translation>
</message>
<message>
<source>These rounds name the areas of field “{field}”: {rounds}.</source>
<translation>Estas rodadas citam as áreas do campo “{field}”: {rounds}.</translation>
</message>
<message>
<source>the names of round {round} match “{field}” and also {others}, where they mean different areas. Give the former areas different names, in both tables.</source>
<translation>os nomes da rodada {round} correspondem a “{field}” e também a {others}, onde designam áreas diferentes. Dê nomes diferentes às áreas antigas, nas duas tabelas.</translation>
</message>
<message>
<source>round {round} names every area of “{field}”, and was matched to that field. Its names also match {others}. If you meant those areas, give the former areas different names, in both tables.</source>
<translation>a rodada {round} cita todas as áreas de “{field}” e foi associada a esse campo. Os seus nomes também correspondem a {others}. Se a intenção era indicar essas áreas, dê nomes diferentes às áreas antigas, nas duas tabelas.</translation>
</message>
<message>
<source>no row has a value together with an area, a weight and a group. Check these fields.</source>
<translation>nenhuma linha tem ao mesmo tempo valor, área, peso e grupo. Verifique esses campos.</translation>
</message>
<message>
<source>it is the same in every row, so there is nothing to model.</source>
<translation>é igual em todas as linhas, por isso não há o que modelar.</translation>
</message>
<message>
<source>The survey's parent field needs the areas' parent field too. Choose both.</source>
<translation>O campo de área superior da pesquisa precisa também do campo de área superior das áreas. Escolha ambos.</translation>
</message>
<message>
<source>{rows} rows ({clusters} clusters, {share:.1%} of the weight) have no area, so they are used only for their parent.</source>
<translation>{rows} linhas ({clusters} conglomerados, {share:.1%} do peso) não têm área, por isso são usadas só para a sua área superior.</translation>
</message>
<message>
<source>{rows} rows ({clusters} clusters, {share:.1%} of the weight) are empty, and were left out.</source>
<translation>{rows} linhas ({clusters} conglomerados, {share:.1%} do peso) estão vazias e foram excluídas.</translation>
</message>
<message>
<source>To keep them, choose the survey's field of parents.</source>
<translation>Para mantê-las, escolha o campo de área superior da pesquisa.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty, and were left out of the model.</source>
<translation>{count} de {rows} linhas estão vazias e foram excluídas do modelo.</translation>
</message>
<message>
<source>Give counts or, for an amount, choose the Gaussian family.</source>
<translation>Forneça contagens ou, para uma quantidade, escolha a família gaussiana.</translation>
</message>
<message>
<source>For time at risk, choose the negative binomial family.</source>
<translation>Para tempo de exposição ao risco, escolha a família binomial negativa.</translation>
</message>
<message>
<source>Correct them or, for a rate, choose the negative binomial family.</source>
<translation>Corrija-as ou, para uma taxa, escolha a família binomial negativa.</translation>
</message>
<message>
<source>Code yes as 1 and no as 0, or choose the field of trials, or another kind of outcome.</source>
<translation>Codifique sim como 1 e não como 0, ou escolha o campo de tentativas, ou outro tipo de variável de interesse.</translation>
</message>
<message>
<source>it is 0 in {count} rows whose outcome is not 0. Correct them, or empty them.</source>
<translation>é 0 em {count} linhas cuja variável de interesse não é 0. Corrija-as ou deixe-as vazias.</translation>
</message>
<message>
<source>read as each row's total over “{trials}”, not its mean. That makes the sample's mean {mean}.</source>
<translation>lido como o total de cada linha em “{trials}”, não como a sua média. Assim, a média da amostra é {mean}.</translation>
</message>
<message>
<source>this family needs whole numbers from 0 up, but it holds {values}.</source>
<translation>esta família precisa de números inteiros a partir de 0, mas o campo contém {values}.</translation>
</message>
<message>
<source>Small areas vary more than large ones. Without {population}, their sizes were estimated from the survey's weights, which makes the limits of small areas wider and their estimates less accurate.</source>
<translation>As áreas pequenas variam mais do que as grandes. Sem {population}, o seu tamanho foi estimado pelos pesos amostrais da pesquisa, o que alarga os limites das áreas pequenas e torna as suas estimativas menos precisas.</translation>
</message>
<message>
<source>Small areas vary more than large ones. The model needs {population} to allow for that. Without it, the limits of small areas may be too narrow.</source>
<translation>As áreas pequenas variam mais do que as grandes. O modelo precisa de {population} para levar isso em conta. Sem esse dado, os limites das áreas pequenas podem ser estreitos demais.</translation>
</message>
<message>
<source>{count} areas without data are outside the sampled areas' range of {names}: {areas}. The model follows the trend only a little beyond that range, and no data test it there.</source>
<translation>{count} áreas sem dados têm valores de {names} fora da faixa das áreas com amostra: {areas}. O modelo segue a tendência só um pouco além dessa faixa, e nenhum dado a testa ali.</translation>
</message>
<message>
<source>Areas were compared on the log scale.</source>
<translation>As áreas foram comparadas na escala logarítmica.</translation>
</message>
<message>
<source>Numeric covariates were replaced by their ranks among all areas.</source>
<translation>As covariáveis numéricas foram substituídas pela sua posição na ordenação de todas as áreas.</translation>
</message>
<message>
<source>The covariates' effects were reduced outside the range of the sampled areas.</source>
<translation>Os efeitos das covariáveis foram reduzidos fora da faixa das áreas com amostra.</translation>
</message>
<message>
<source>Sampling variances were modelled rather than taken as known, and could differ by area ({source}).</source>
<translation>As variâncias amostrais foram modeladas em vez de tidas como conhecidas, e podiam variar por área ({source}).</translation>
</message>
<message>
<source>Areas with fewer people could differ more from the model.</source>
<translation>As áreas com menos pessoas podiam afastar-se mais do modelo.</translation>
</message>
<message>
<source>only {time} has usable data. Add the other rounds, or leave {parameter} empty.</source>
<translation>só {time} tem dados utilizáveis. Acrescente as outras rodadas ou deixe {parameter} em branco.</translation>
</message>
<message>
<source>These areas lack some rounds, which are predicted from their other rounds: {areas}.</source>
<translation>Faltam a estas áreas algumas rodadas, que são previstas a partir das suas outras rodadas: {areas}.</translation>
</message>
<message>
<source>At {times}, some data are on larger areas. Differences inside those come from the other rounds and from covariates, so the data can't show which of their areas changed most.</source>
<translation>Em {times}, alguns dados são de áreas maiores. As diferenças dentro delas vêm das outras rodadas e das covariáveis, por isso os dados não podem mostrar quais das suas áreas mais mudaram.</translation>
</message>
<message>
<source>At {times}, the outcome is {value:g} everywhere. That pulls the whole trend to an extreme. Check that every round codes the outcome in the same way, or leave such rounds out.</source>
<translation>Em {times}, a variável de interesse é {value:g} em toda parte. Isso puxa toda a tendência para um extremo. Verifique se todas as rodadas a codificam da mesma forma, ou retire essas rodadas.</translation>
</message>
<message>
<source>The model would have {count} times, and the limit is {limit}. Give fewer in {parameter}.</source>
<translation>O modelo teria {count} períodos, e o limite é {limit}. Informe menos em {parameter}.</translation>
</message>
<message>
<source>Data from {first} to {last} can't predict {times}. Keep {parameter} between {earliest} and {latest}.</source>
<translation>Dados de {first} a {last} não permitem prever {times}. Mantenha {parameter} entre {earliest} e {latest}.</translation>
</message>
<message>
<source>These times are far outside the data, which run from {first} to {last}: {times}. Their estimates say what would happen if the past trend continued. The limits do not allow for a new policy or a crisis.</source>
<translation>Estes períodos estão muito além dos dados, que vão de {first} a {last}: {times}. As suas estimativas dizem o que aconteceria se a tendência passada continuasse. Os limites não levam em conta uma nova política ou uma crise.</translation>
</message>
<message>
<source>A random walk or an autoregression needs data at three times or more, and there are only {times}. Choose a linear or automatic {trend}.</source>
<translation>Um passeio aleatório ou uma autorregressão precisa de dados em três ou mais períodos, e só há {times}. Em {trend}, escolha a opção linear ou a automática.</translation>
</message>
<message>
<source>Interactions of types III and IV need a spatial area effect, and areas that have neighbours. Choose that effect, or another {interaction}.</source>
<translation>As interações dos tipos III e IV precisam de um efeito de área espacial e de áreas com vizinhos. Escolha esse efeito, ou outra opção em {interaction}.</translation>
</message>
<message>
<source>Data at {count} times, from {first} to {last}, were modelled together.</source>
<translation>Os dados de {count} períodos, de {first} a {last}, foram modelados em conjunto.</translation>
</message>
<message>
<source>The common trend was a straight line.</source>
<translation>A tendência comum foi uma reta.</translation>
</message>
<message>
<source>The common trend was a straight line plus a first-order random walk.</source>
<translation>A tendência comum foi uma reta mais um passeio aleatório de primeira ordem.</translation>
</message>
<message>
<source>The common trend was a second-order random walk.</source>
<translation>A tendência comum foi um passeio aleatório de segunda ordem.</translation>
</message>
<message>
<source>The common trend was a straight line plus a first-order autoregression.</source>
<translation>A tendência comum foi uma reta mais uma autorregressão de primeira ordem.</translation>
</message>
<message>
<source>Areas differed from that trend independently at each time (type I; {source}).</source>
<translation>As áreas se desviaram dessa tendência de forma independente em cada período (tipo I; {source}).</translation>
</message>
<message>
<source>Each area differed from that trend by a random walk of its own (type II; {source}).</source>
<translation>Cada área se desviou dessa tendência por um passeio aleatório próprio (tipo II; {source}).</translation>
</message>
<message>
<source>Neighbours differed from that trend in similar ways, independently at each time (type III; {source}).</source>
<translation>As áreas vizinhas se desviaram dessa tendência de forma semelhante, independentemente em cada período (tipo III; {source}).</translation>
</message>
<message>
<source>Neighbours differed from that trend by similar random walks (type IV; {source}).</source>
<translation>As áreas vizinhas se desviaram dessa tendência por passeios aleatórios semelhantes (tipo IV; {source}).</translation>
</message>
<message>
<source>Each area also had a slope of its own.</source>
<translation>Cada área teve também uma inclinação própria.</translation>
</message>
<message>
<source>Any area could also have a sudden shock in one round.</source>
<translation>Qualquer área podia também sofrer um choque súbito em uma rodada.</translation>
</message>
<message>
<source>Each group had a trend of its own.</source>
<translation>Cada grupo teve uma tendência própria.</translation>
</message>
<message>
<source>Each survey had an error of its own, which the estimates leave out ({source}).</source>
<translation>Cada pesquisa teve um erro próprio, que as estimativas excluem ({source}).</translation>
</message>
<message>
<source>With a second-order walk, this textbook interaction estimates each area's slope only from its own data. These areas have data of their own at fewer than two times: {areas}. {switch}, or choose another {trend}.</source>
<translation>Com um passeio de segunda ordem, esta interação de livro-texto estima a inclinação de cada área só com os seus próprios dados. Estas áreas têm dados próprios em menos de dois períodos: {areas}. {switch}, ou escolha outra opção em {trend}.</translation>
</message>
<message>
<source>a Bayesian unit-level model of the survey's clusters</source>
<translation>um modelo bayesiano de nível de unidade dos conglomerados da pesquisa</translation>
</message>
<message>
<source>Covariate rasters can't be used with {time}. Summarise them by area first, with {tool}.</source>
<translation>Os rasters de covariáveis não podem ser usados com {time}. Resuma-os antes por área, com {tool}.</translation>
</message>
<message>
<source>Covariates from rasters</source>
<translation>Covariáveis a partir de rasters</translation>
</message>
<message>
<source>No covariate raster was chosen, so the model itself reads no cluster points or rasters.</source>
<translation>Nenhum raster de covariável foi escolhido, por isso o próprio modelo não lê pontos de conglomerados nem rasters.</translation>
</message>
<message>
<source>This fit was made with covariate rasters. Give them again.</source>
<translation>Este ajuste foi feito com rasters de covariáveis. Forneça-os de novo.</translation>
</message>
<message>
<source>a Bayesian model that disaggregates survey clusters known only by larger area</source>
<translation>um modelo bayesiano que desagrega conglomerados da pesquisa dos quais só se conhece a área maior</translation>
</message>
<message>
<source>The outcome is modelled in the {family} family.</source>
<translation>A variável de interesse é modelada na família {family}.</translation>
</message>
<message>
<source>Choose the field of the survey that names each row's area.</source>
<translation>Escolha o campo da pesquisa que indica a área de cada linha.</translation>
</message>
<message>
<source>An urban term needs each area's urban share. Choose that field too.</source>
<translation>Um termo urbano precisa da proporção urbana de cada área. Escolha também esse campo.</translation>
</message>
<message>
<source>Effects for parents need the areas' parent field. Choose it.</source>
<translation>Os efeitos por área superior precisam do campo de área superior das áreas. Escolha-o.</translation>
</message>
<message>
<source>An urban gap for each parent needs the survey's urban field. Choose it.</source>
<translation>Uma diferença urbano-rural por área superior precisa do campo urbano da pesquisa. Escolha-o.</translation>
</message>
<message>
<source>areas and groups with data</source>
<translation>áreas e grupos com dados</translation>
</message>
<message>
<source>areas with data</source>
<translation>áreas com dados</translation>
</message>
<message>
<source>The population has groups that the survey lacks: {groups}. Merge them with others, or leave them out of the population.</source>
<translation>A população tem grupos que faltam na pesquisa: {groups}. Junte-os a outros ou retire-os da população.</translation>
</message>
<message>
<source>Each of the {count} parents has a level of its own.</source>
<translation>Cada uma das {count} áreas superiores tem um nível próprio.</translation>
</message>
<message>
<source>Some clusters contain a combination of groups that no area of their parent has. {switch}, or check the population by group.</source>
<translation>Alguns conglomerados contêm uma combinação de grupos que nenhuma área da sua área superior tem. {switch}, ou verifique a população por grupo.</translation>
</message>
<message>
<source>No cluster of these parents has an area, so their data were disaggregated: {parents}. Differences between their areas come from covariates, the mix of groups and smoothing, not from data on those areas. Do not rank or fund the areas of one such parent by these estimates, even those that are flagged “publish”.</source>
<translation>Nenhum conglomerado destas áreas superiores tem área, por isso os seus dados foram desagregados: {parents}. As diferenças entre as suas áreas vêm das covariáveis, da composição por grupos e da suavização, não de dados dessas áreas. Não ordene nem financie as áreas de uma dessas áreas superiores com estas estimativas, nem mesmo as marcadas “publish”.</translation>
</message>
<message>
<source>The survey over-samples towns</source>
<translation>A pesquisa sobreamostra as cidades</translation>
</message>
<message>
<source>The survey under-samples towns</source>
<translation>A pesquisa subamostra as cidades</translation>
</message>
<message>
<source>{heading}: by field “{field}”, {sampled:.0%} of the sample is urban, but {weighted:.0%} after weighting. The model has no urban term, so it is biased wherever urban and rural places differ. Choose the urban field and the areas' urban share.</source>
<translation>{heading}: segundo o campo “{field}”, {sampled:.0%} da amostra é urbana, mas {weighted:.0%} após a ponderação. O modelo não tem termo urbano, por isso tem viés onde os lugares urbanos e rurais diferem. Escolha o campo urbano e a proporção urbana das áreas.</translation>
</message>
<message>
<source>The model has no urban term and uses no weights. If the survey over-samples towns, as most do, the estimates are biased towards them. Choose the urban field and the areas' urban share.</source>
<translation>O modelo não tem termo urbano e não usa pesos. Se a pesquisa sobreamostra as cidades, como a maioria, as estimativas têm viés na direção delas. Escolha o campo urbano e a proporção urbana das áreas.</translation>
</message>
<message>
<source>{name}={level} is {found:.0%} of the weighted survey, but {expected:.0%} of the population in the same areas. Check that both count the same people, and use the same codes.</source>
<translation>{name}={level} representa {found:.0%} da pesquisa ponderada, mas {expected:.0%} da população nas mesmas áreas. Verifique se ambas contam as mesmas pessoas e usam os mesmos códigos.</translation>
</message>
<message>
<source>The survey's weights are related to the outcome in a way that the model misses: using them would shift the estimates by about {shift}. Add the fields that define the strata, as the urban term or as groups, or use a Fay-Herriot model, which uses the weights.</source>
<translation>Os pesos amostrais relacionam-se com a variável de interesse de um modo que o modelo não capta: usá-los deslocaria as estimativas em cerca de {shift}. Acrescente os campos que definem os estratos, como termo urbano ou como grupos, ou use um modelo de Fay-Herriot, que usa os pesos.</translation>
</message>
<message>
<source>The prior “a standard deviation above {upper} has chance {chance}” is impossible. Give a limit above 0 and a chance between 0 and 1.</source>
<translation>A distribuição a priori “um desvio padrão acima de {upper} tem probabilidade {chance}” é impossível. Informe um limite acima de 0 e uma probabilidade entre 0 e 1.</translation>
</message>
<message>
<source>The prior “a spatial share below {below} has chance {chance}” is impossible. Give two numbers between 0 and 1.</source>
<translation>A distribuição a priori “uma parcela espacial abaixo de {below} tem probabilidade {chance}” é impossível. Informe dois números entre 0 e 1.</translation>
</message>
<message>
<source>For the direct estimates: {warning}</source>
<translation>Para as estimativas diretas: {warning}</translation>
</message>
<message>
<source>{name}: the estimates differ from the direct ones by {gap:+.3g} on average over {count} areas.</source>
<translation>{name}: as estimativas diferem das diretas em {gap:+.3g}, na média de {count} áreas.</translation>
</message>
<message>
<source>The model is biased for: {names}. “se” leaves that out, so the limits and quality follow “rmse”, which includes it. Check that survey and census count the same people, or try the EBP with a transformation.</source>
<translation>O modelo tem viés em: {names}. “se” não o inclui, por isso os limites e a qualidade seguem “rmse”, que o inclui. Verifique se a pesquisa e o censo contam as mesmas pessoas, ou experimente o EBP com uma transformação.</translation>
</message>
<message>
<source>Brown's test of model against direct estimates: {statistic:.4g} on {df} degrees of freedom, p = {p:.3g}.</source>
<translation>Teste de Brown, do modelo contra as estimativas diretas: {statistic:.4g} com {df} graus de liberdade, p = {p:.3g}.</translation>
</message>
<message>
<source>Standardised residuals</source>
<translation>Resíduos padronizados</translation>
</message>
<message>
<source>Area effects</source>
<translation>Efeitos de área</translation>
</message>
<message>
<source>{label}: skewness {skewness:.2f}, kurtosis {kurtosis:.2f} (normal: 0 and 3), Shapiro-Wilk p = {shapiro_p:.3g}.</source>
<translation>{label}: assimetria {skewness:.2f}, curtose {kurtosis:.2f} (normal: 0 e 3), Shapiro-Wilk p = {shapiro_p:.3g}.</translation>
</message>
<message>
<source>The model's residuals are not normal. Look for outliers in the Q-Q plots under “Model checks” in the report, or try another scale.</source>
<translation>Os resíduos do modelo não são normais. Procure valores atípicos nos gráficos Q-Q da seção “Verificações do modelo” do relatório, ou experimente outra escala.</translation>
</message>
<message>
<source>Moran's I of what the covariates do not explain: {statistic:.3f}, p = {p:.3g}.</source>
<translation>I de Moran do que as covariáveis não explicam: {statistic:.3f}, p = {p:.3g}.</translation>
</message>
<message>
<source>Neighbours are similar, so the spatial model may do better.</source>
<translation>As áreas vizinhas são semelhantes, por isso o modelo espacial pode dar melhor resultado.</translation>
</message>
<message>
<source>the empirical best linear predictor of an area-level (Fay-Herriot) model</source>
<translation>o melhor preditor linear empírico de um modelo de nível de área (Fay-Herriot)</translation>
</message>
<message>
<source>Moran's I was not calculated. {reason}</source>
<translation>O I de Moran não foi calculado. {reason}</translation>
</message>
<message>
<source>The model had no intercept.</source>
<translation>O modelo não teve intercepto.</translation>
</message>
<message>
<source>Each area had a permanent effect and a temporary one ({source}).</source>
<translation>Cada área teve um efeito permanente e outro temporário ({source}).</translation>
</message>
<message>
<source>The variance between areas was fitted by adjusted REML ({source}).</source>
<translation>A variância entre áreas foi estimada por REML ajustado ({source}).</translation>
</message>
<message>
<source>Outlying areas had less weight, and estimates stay within one standard error of the direct ones ({source}).</source>
<translation>As áreas atípicas tiveram menos peso, e as estimativas ficam a no máximo um erro padrão das diretas ({source}).</translation>
</message>
<message>
<source>The covariates' sampling errors were allowed for ({source}).</source>
<translation>Os erros amostrais das covariáveis foram levados em conta ({source}).</translation>
</message>
<message>
<source>The estimates were modelled on the log scale, and transformed back with a correction for bias.</source>
<translation>As estimativas foram modeladas na escala log e reconvertidas com uma correção de viés.</translation>
</message>
<message>
<source>The shares were modelled on the arcsine scale, and transformed back with a correction for bias.</source>
<translation>As proporções foram modeladas na escala arco-seno e reconvertidas com uma correção de viés.</translation>
</message>
<message>
<source>The estimates were modelled on their own scale.</source>
<translation>As estimativas foram modeladas na sua própria escala.</translation>
</message>
<message>
<source>These choices are different models, and can't be combined: {choices}. Keep one of them.</source>
<translation>Estas opções são modelos diferentes e não podem ser combinadas: {choices}. Mantenha uma delas.</translation>
</message>
<message>
<source>{parameter} must be above 0. The usual value is 1.345.</source>
<translation>{parameter} deve ser maior que 0. O valor usual é 1.345.</translation>
</message>
<message>
<source>Bootstrap errors need replicates. Choose 200 or more.</source>
<translation>Os erros bootstrap precisam de réplicas. Escolha 200 ou mais.</translation>
</message>
<message>
<source>No two areas are neighbours. Give a table of neighbours, or turn the spatial model off.</source>
<translation>Não há áreas vizinhas entre si. Forneça uma tabela de vizinhos ou desative o modelo espacial.</translation>
</message>
<message>
<source>With over {count} areas, the spatial model's errors come from the bootstrap.</source>
<translation>Com mais de {count} áreas, os erros do modelo espacial vêm do bootstrap.</translation>
</message>
<message>
<source>Choose 200 replicates or more.</source>
<translation>Escolha 200 réplicas ou mais.</translation>
</message>
<message>
<source>Fewer than {count} areas have estimates at two times, so change can't be modelled. Check that the areas' ids are the same at all times.</source>
<translation>Menos de {count} áreas têm estimativas em dois períodos, por isso não é possível modelar a variação. Verifique se os IDs das áreas são os mesmos em todos os períodos.</translation>
</message>
<message>
<source>This model has interactions of types I and II only. For the others, use the Bayesian model.</source>
<translation>Este modelo só tem interações dos tipos I e II. Para as outras, use o modelo bayesiano.</translation>
</message>
<message>
<source>An autoregression needs three times or more, and there are two. Set {parameter} to automatic.</source>
<translation>Uma autorregressão precisa de três ou mais períodos, e há dois. Deixe {parameter} no automático.</translation>
</message>
<message>
<source>Each area's own changes are assumed to fade from one time to the next (an autoregression).</source>
<translation>Supõe-se que as variações próprias de cada área se atenuam de um período para o seguinte (autorregressão).</translation>
</message>
<message>
<source>Each area's own changes are taken as independent from one time to the next.</source>
<translation>Supõe-se que as variações próprias de cada área são independentes de um período para o seguinte.</translation>
</message>
<message>
<source>A model without an intercept needs covariates, and they can't be categories. Turn the intercept on.</source>
<translation>Um modelo sem intercepto precisa de covariáveis, e elas não podem ser categóricas. Ative o intercepto.</translation>
</message>
<message>
<source>The lasso needs a model with an intercept. Turn the intercept on.</source>
<translation>O lasso precisa de um modelo com intercepto. Ative o intercepto.</translation>
</message>
<message>
<source>The sampling errors of these covariates are about as large as their differences between areas, so their effect can't be measured: {names}. Leave them out, or check their standard errors.</source>
<translation>Os erros amostrais destas covariáveis são quase tão grandes quanto as suas diferenças entre áreas, por isso não é possível medir o seu efeito: {names}. Retire-as ou verifique os seus erros padrão.</translation>
</message>
<message>
<source>{count} direct estimates are 0, which has no logarithm: {areas}. Leaving them out would push every estimate up. Choose the arcsine scale for a share, or else the natural scale.</source>
<translation>{count} estimativas diretas são 0, que não tem logaritmo: {areas}. Excluí-las elevaria todas as estimativas. Escolha a escala arco-seno para uma proporção, ou então a escala natural.</translation>
</message>
<message>
<source>Where several surveys report on one time, they were averaged, with more weight for the more precise ones.</source>
<translation>Quando várias pesquisas se referem a um mesmo período, usou-se a sua média, com mais peso para as mais precisas.</translation>
</message>
<message>
<source>no area has a usable estimate at {times}. Remove those rows, or use the Bayesian model, which can project.</source>
<translation>nenhuma área tem estimativa utilizável em {times}. Remova essas linhas ou use o modelo bayesiano, que faz projeções.</translation>
</message>
<message>
<source>Variances are smoothed by sample size, and “{table}” has no field “n_obs”. Choose that field.</source>
<translation>As variâncias são suavizadas pelo tamanho da amostra, e “{table}” não tem o campo “n_obs”. Escolha o campo correspondente.</translation>
</message>
<message>
<source>{count} rows have an estimate but no sample size, such as those with {values}. Fill them in.</source>
<translation>{count} linhas têm estimativa, mas não tamanho da amostra, como as que têm {values}. Preencha-as.</translation>
</message>
<message>
<source>variances are smoothed by these sample sizes.</source>
<translation>as variâncias são suavizadas por estes tamanhos de amostra.</translation>
</message>
<message>
<source>No area has a measured variance to smooth from. Check the field of standard errors.</source>
<translation>Nenhuma área tem variância medida que sirva de base à suavização. Verifique o campo dos erros padrão.</translation>
</message>
<message>
<source>On the model's scale, each variance is now {slope:.4g} / sample size.</source>
<translation>Na escala do modelo, cada variância é agora {slope:.4g} / tamanho da amostra.</translation>
</message>
<message>
<source>The estimates are treated as shares. The effective sample size is {slope:.3g} times the sample size.</source>
<translation>As estimativas são tratadas como proporções. O tamanho efetivo da amostra é {slope:.3g} vezes o tamanho da amostra.</translation>
</message>
<message>
<source>{count} estimates of exactly 0 or 1 get the variance of the overall share, {share:.3g}.</source>
<translation>{count} estimativas exatamente iguais a 0 ou 1 recebem a variância da proporção geral, {share:.3g}.</translation>
</message>
<message>
<source>{count} estimates have no positive standard error, and are not used: {areas}. Smooth the variances to use them.</source>
<translation>{count} estimativas não têm erro padrão positivo e não são usadas: {areas}. Suavize as variâncias para usá-las.</translation>
</message>
<message>
<source>Leaving out zeros pushes all estimates up. For a share, the arcsine scale can use them.</source>
<translation>Excluir os zeros eleva todas as estimativas. Para uma proporção, a escala arco-seno pode usá-los.</translation>
</message>
<message>
<source>The standard errors ({errors}) must match the first covariates ({fields}), one for each, and those covariates must be numbers. List the covariates that have errors first, and their errors in the same order.</source>
<translation>Os erros padrão ({errors}) devem corresponder às primeiras covariáveis ({fields}), um para cada, e essas covariáveis devem ser numéricas. Liste primeiro as covariáveis que têm erros, e os seus erros na mesma ordem.</translation>
</message>
<message>
<source>it is read as the standard error of “{field}”.</source>
<translation>é lido como o erro padrão de “{field}”.</translation>
</message>
<message>
<source>The data show no sign that areas changed in different ways, so all {count} estimates follow one trend, and the errors of changes are likely too small. The Bayesian {tool} avoids this.</source>
<translation>Os dados não indicam que as áreas tenham mudado de formas diferentes, por isso todas as {count} estimativas seguem uma só tendência, e os erros das variações são provavelmente pequenos demais. A ferramenta bayesiana {tool} evita isso.</translation>
</message>
<message>
<source>The variance between areas is above zero only by the adjustment, so all {count} estimates come mostly from the covariates, and their errors may be too small. The Bayesian {tool} allows for that uncertainty.</source>
<translation>A variância entre áreas só é maior que zero devido à correção, por isso todas as {count} estimativas vêm sobretudo das covariáveis, e os seus erros podem ser pequenos demais. A ferramenta bayesiana {tool} leva em conta essa incerteza.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so all {count} estimates come from the covariates alone, and their errors are likely too small. The Bayesian {tool} avoids this.</source>
<translation>A variância entre áreas foi estimada em zero, por isso todas as {count} estimativas vêm só das covariáveis, e os seus erros são provavelmente pequenos demais. O {tool} bayesiano evita isso.</translation>
</message>
<message>
<source>The spatial correlation is at its bound ({rho:.3f}), so the data can't estimate it well and the errors are unreliable. Compare with the model that is not spatial.</source>
<translation>A correlação espacial está no seu limite ({rho:.3f}), por isso os dados não permitem estimá-la bem e os erros não são confiáveis. Compare com o modelo não espacial.</translation>
</message>
<message>
<source>{count} areas are far from what the covariates predict, and have less weight in the fit: {areas}.</source>
<translation>{count} áreas estão longe do que as covariáveis preveem e têm menos peso no ajuste: {areas}.</translation>
</message>
<message>
<source>The direct estimates are between 0 and 1, but the model's estimates for these areas are not: {areas}. For shares, use the arcsine scale.</source>
<translation>As estimativas diretas estão entre 0 e 1, mas as do modelo para estas áreas não: {areas}. Para proporções, use a escala arco-seno.</translation>
</message>
<message>
<source>{rows} survey rows are in {count} areas without census rows. They help to fit the model.</source>
<translation>{rows} linhas da pesquisa estão em {count} áreas sem linhas do censo. Elas ajudam a ajustar o modelo.</translation>
</message>
<message>
<source>{id} (rows: {count})</source>
<translation>{id} (linhas: {count})</translation>
</message>
<message>
<source>“{census}” has no usable row for {count} of the survey's areas: {ids}. Use the same ids in both, or filter these areas out of the survey.</source>
<translation>“{census}” não tem linha utilizável para {count} das áreas da pesquisa: {ids}. Use os mesmos IDs em ambos, ou exclua estas áreas da pesquisa com um filtro.</translation>
</message>
<message>
<source>“{census}” has {rows} usable rows. Areas in the sample: {sampled}; out of it: {unsampled}.</source>
<translation>“{census}” tem {rows} linhas utilizáveis. Áreas na amostra: {sampled}; fora dela: {unsampled}.</translation>
</message>
<message>
<source>“{census}” has no usable row for {count} areas, so their results are empty: {areas}.</source>
<translation>“{census}” não tem linha utilizável para {count} áreas, por isso os seus resultados ficam vazios: {areas}.</translation>
</message>
<message>
<source>A weighted model needs the survey's weights. Choose the weight field.</source>
<translation>Um modelo ponderado precisa dos pesos amostrais. Escolha o campo de peso.</translation>
</message>
<message>
<source>it holds only 0 and 1, so it needs no poverty line. Leave the line empty.</source>
<translation>contém só 0 e 1, por isso não precisa de linha de pobreza. Deixe-a vazia.</translation>
</message>
<message>
<source>it is 0/1, so the binary model estimates its share.</source>
<translation>vale 0 ou 1, por isso o modelo binário estima a sua proporção.</translation>
</message>
<message>
<source>it holds only {values}, which look like answer codes.</source>
<translation>contém só {values}, que parecem códigos de resposta.</translation>
</message>
<message>
<source>every row is on the same side of the poverty line, so there is nothing to model.</source>
<translation>todas as linhas estão do mesmo lado da linha de pobreza, por isso não há o que modelar.</translation>
</message>
<message>
<source>the binary model estimates the share below the poverty line, and treats that line as exact.</source>
<translation>o modelo binário estima a proporção abaixo da linha de pobreza, e trata essa linha como exata.</translation>
</message>
<message>
<source>The parent field is a field of the areas. Choose the areas too.</source>
<translation>O campo de área superior é um campo das áreas. Escolha também as áreas.</translation>
</message>
<message>
<source>“{id}” is reserved for the nation. Rename that parent.</source>
<translation>“{id}” está reservado para o país. Renomeie essa área superior.</translation>
</message>
<message>
<source>“{table}” has no usable row. Check its filter and these fields with empty values: {counts}.</source>
<translation>“{table}” não tem nenhuma linha utilizável. Verifique o filtro e estes campos com valores vazios: {counts}.</translation>
</message>
<message>
<source>{count} of the {total} rows of “{table}” were left out for empty values. By field: {counts}.</source>
<translation>{count} das {total} linhas de “{table}” foram excluídas por valores vazios. Por campo: {counts}.</translation>
</message>
<message>
<source>{count} rows have a weight of 0, and were left out.</source>
<translation>{count} linhas têm peso 0 e foram excluídas.</translation>
</message>
<message>
<source>{count} rows have no cluster. Those of each area were taken as one cluster outside the survey.</source>
<translation>{count} linhas não têm conglomerado. As de cada área foram tratadas como um só conglomerado fora da pesquisa.</translation>
</message>
<message>
<source>{count} categories of the survey do not occur here: {values}. Check that both use the same codes.</source>
<translation>{count} categorias da pesquisa não ocorrem aqui: {values}. Verifique se ambos usam os mesmos códigos.</translation>
</message>
<message>
<source>it has more than {count} different values. Choose the field that names the areas.</source>
<translation>tem mais de {count} valores diferentes. Escolha o campo que indica as áreas.</translation>
</message>
<message>
<source>its codes were matched to the survey by their labels.</source>
<translation>os seus códigos foram associados aos da pesquisa pelos rótulos.</translation>
</message>
<message>
<source>“{category}” was taken as the survey's “{known}”.</source>
<translation>“{category}” foi entendido como “{known}” da pesquisa.</translation>
</message>
<message>
<source>{count} categories do not occur in the survey's usable rows, so their effect is unknown: {values}. The survey has: {levels}. Merge the categories or correct their spelling in both tables, or leave the predictor out.</source>
<translation>{count} categorias não ocorrem nas linhas utilizáveis da pesquisa, por isso o seu efeito é desconhecido: {values}. A pesquisa tem: {levels}. Junte as categorias ou corrija a sua grafia nas duas tabelas, ou retire o preditor.</translation>
</message>
<message>
<source>{predictor} ({survey:.3g} ± {survey_sd:.2g} against {census:.3g} ± {census_sd:.2g})</source>
<translation>{predictor} ({survey:.3g} ± {survey_sd:.2g} contra {census:.3g} ± {census_sd:.2g})</translation>
</message>
<message>
<source>{count} predictors are distributed differently in the survey and the census, which can bias every estimate: {names}. Check their units, coding and dates, and that both weights count the same thing.</source>
<translation>{count} preditores têm distribuições diferentes na pesquisa e no censo, o que pode enviesar todas as estimativas: {names}. Verifique as unidades, a codificação e as datas, e se os dois pesos contam a mesma coisa.</translation>
</message>
<message>
<source>These predictors have similar distributions in the survey and the census: {names}.</source>
<translation>Estes preditores têm distribuições semelhantes na pesquisa e no censo: {names}.</translation>
</message>
<message>
<source>The choice is based on the {count} rows that have a value for every candidate predictor. The model uses {total} rows.</source>
<translation>A seleção se baseia nas {count} linhas que têm valor em todos os preditores candidatos. O modelo usa {total} linhas.</translation>
</message>
<message>
<source>No predictor differs between the households of one area or cluster. Such a model can get the spread of incomes wrong, which biases the share of the poor, and its errors do not show that. Add predictors of households, or use a Fay-Herriot model. Compare with the direct estimates.</source>
<translation>Nenhum preditor varia entre os domicílios de uma mesma área ou conglomerado. Um modelo assim pode errar a dispersão das rendas, o que enviesa a proporção de pobres sem que os seus erros o mostrem. Acrescente preditores dos domicílios ou use um modelo Fay-Herriot. Compare com as estimativas diretas.</translation>
</message>
<message>
<source>{keep} applies only to the lasso. Choose that in {select}, or leave this empty.</source>
<translation>{keep} só se aplica ao lasso. Escolha-o em {select} ou deixe isto em branco.</translation>
</message>
<message>
<source>{keep} names fields that are not among the predictors or covariates: {names}. Add them there.</source>
<translation>{keep} cita campos que não estão entre os preditores ou as covariáveis: {names}. Acrescente-os lá.</translation>
</message>
<message>
<source>The census does not give every area's mean of these predictors, so their means are not used: {names}.</source>
<translation>O censo não dá a média destes preditores em todas as áreas, por isso as suas médias não são usadas: {names}.</translation>
</message>
<message>
<source>These candidates were left out, because they are empty for over 10% of the people in the census, or have categories that the survey lacks: {names}.</source>
<translation>Estes candidatos foram descartados porque estão vazios para mais de 10% das pessoas do censo, ou têm categorias que faltam na pesquisa: {names}.</translation>
</message>
<message>
<source>{count} candidates were left out, because they differ between the survey and the census: {names}.</source>
<translation>{count} candidatos foram descartados porque diferem entre a pesquisa e o censo: {names}.</translation>
</message>
<message>
<source>The households' variance runs from {lowest:.2f} to {highest:.2f} times their average (alpha model: R2 {r2:.3f}, p {p_value:.2g}).</source>
<translation>A variância dos domicílios vai de {lowest:.2f} a {highest:.2f} vezes a sua média (modelo alfa: R2 {r2:.3f}, p {p_value:.2g}).</translation>
</message>
<message>
<source>That may be due to chance. Leave the predictors of the variance out.</source>
<translation>Isso pode dever-se ao acaso. Retire os preditores da variância.</translation>
</message>
<message>
<source>The median is too close to 0 for a relative poverty line. Give a fixed line.</source>
<translation>A mediana está próxima demais de 0 para uma linha de pobreza relativa. Informe uma linha fixa.</translation>
</message>
<message>
<source>R2 is {r2_marginal:.3f} for the predictors, and {r2_conditional:.3f} with the area effects. Of what the predictors leave unexplained, a share of {icc:.3f} is between areas (ICC).</source>
<translation>O R2 é {r2_marginal:.3f} com os preditores e {r2_conditional:.3f} com os efeitos de área. Do que os preditores não explicam, uma proporção de {icc:.3f} está entre áreas (ICC).</translation>
</message>
<message>
<source>Residuals</source>
<translation>Resíduos</translation>
</message>
<message>
<source>{name}: skewness {skew:.2f} and kurtosis {kurtosis:.2f}; a normal distribution has 0 and 3.</source>
<translation>{name}: assimetria {skew:.2f} e curtose {kurtosis:.2f}; uma distribuição normal tem 0 e 3.</translation>
</message>
<message>
<source>The model assumes normality, so estimates may be biased and errors too small. Look for outliers in the Q-Q plots under “Model checks” in the report, try another transformation, or compare with M-quantile estimates.</source>
<translation>O modelo supõe normalidade, por isso as estimativas podem ter viés e os erros podem ser pequenos demais. Procure valores atípicos nos gráficos Q-Q da seção “Verificações do modelo” do relatório, experimente outra transformação ou compare com as estimativas por M-quantis.</translation>
</message>
<message>
<source>The model allows for a long tail, but not for wrong values. Look for outliers in the Q-Q plots under “Model checks” in the report.</source>
<translation>O modelo admite uma cauda longa, mas não valores errados. Procure valores atípicos nos gráficos Q-Q do relatório, em “Verificações do modelo”.</translation>
</message>
<message>
<source>Transformation “{name}”: log-likelihood {loglik:.1f}, R2 {r2:.3f}, residual skewness {skew_unit:.2f} and kurtosis {kurt_unit:.2f}.</source>
<translation>Transformação “{name}”: log-verossimilhança {loglik:.1f}, R2 {r2:.3f}, assimetria dos resíduos {skew_unit:.2f} e curtose {kurt_unit:.2f}.</translation>
</message>
<message>
<source>The transformation “{best}” fits the survey clearly better than “{chosen}”. Try it, and compare.</source>
<translation>A transformação “{best}” ajusta-se à pesquisa claramente melhor do que “{chosen}”. Experimente-a e compare.</translation>
</message>
<message>
<source>Test for informative weights: t is {0:.2f}, {1:.2f} and {2:.2f} for residuals, their squares and cubes.</source>
<translation>Teste de pesos informativos: t é {0:.2f}, {1:.2f} e {2:.2f} para os resíduos, os seus quadrados e os seus cubos.</translation>
</message>
<message>
<source>There is no sign that the weights matter to the model.</source>
<translation>Não há indício de que os pesos importem para o modelo.</translation>
</message>
<message>
<source>The weights matter, and the model uses them.</source>
<translation>Os pesos importam, e o modelo usa-os.</translation>
</message>
<message>
<source>A value beyond ±1.96 means that the weights matter. {switch}, and compare.</source>
<translation>Um valor além de ±1.96 significa que os pesos importam. {switch} e compare.</translation>
</message>
<message>
<source>The logistic model has no effects for clusters, so its limits are too narrow where neighbours are similar. Compare with the unit-level model, which allows for clusters.</source>
<translation>O modelo logístico não tem efeitos de conglomerado, por isso os seus limites são estreitos demais onde os vizinhos são semelhantes. Compare com o modelo de nível de unidade, que leva em conta os conglomerados.</translation>
</message>
<message>
<source>each area has one cluster, so the effects of clusters and areas can't be separated. The model has effects for areas only (one-fold), and its limits are too narrow if an area's clusters differ.</source>
<translation>cada área tem um só conglomerado, por isso não é possível separar os efeitos dos conglomerados e das áreas. O modelo só tem efeitos de área (um nível), e os seus limites são estreitos demais se os conglomerados de uma área diferem.</translation>
</message>
<message>
<source>the outcome does not vary within clusters, so the model has effects for areas only (one-fold).</source>
<translation>a variável de interesse não varia dentro dos conglomerados, por isso o modelo só tem efeitos de área (um nível).</translation>
</message>
<message>
<source>{count} of the survey's {total} clusters were found in the census, by area and code.</source>
<translation>{count} dos {total} conglomerados da pesquisa foram encontrados no censo, por área e código.</translation>
</message>
<message>
<source>So few matches may be due to chance, so none was linked. Check that both use the same codes.</source>
<translation>Tão poucas correspondências podem dever-se ao acaso, por isso nenhum foi vinculado. Verifique se ambos usam os mesmos códigos.</translation>
</message>
<message>
<source>The census has no cluster codes, so the errors assume that a cluster has about {size} households. That matters most in small areas without a sample. If the census has the codes, name their field.</source>
<translation>O censo não tem códigos de conglomerado, por isso os erros supõem cerca de {size} domicílios por conglomerado. Isso importa sobretudo nas áreas pequenas sem amostra. Se o censo tiver os códigos, indique o seu campo.</translation>
</message>
<message>
<source>the census empirical best predictor of a nested-error model</source>
<translation>o melhor preditor empírico censitário de um modelo de erros aninhados</translation>
</message>
<message>
<source>The model was logistic, with an effect for each area and none for clusters.</source>
<translation>O modelo foi logístico, com um efeito para cada área e nenhum para os conglomerados.</translation>
</message>
<message>
<source>The outcome was modelled as normal scores, and transformed back to match the survey.</source>
<translation>A variável de interesse foi modelada como escores normais, e reconvertida de modo a coincidir com a pesquisa.</translation>
</message>
<message>
<source>Residuals could have a long tail, and a spread that differs between areas.</source>
<translation>Os resíduos podiam ter uma cauda longa e uma dispersão diferente entre áreas.</translation>
</message>
<message>
<source>The outcome's transformation was “{name}”.</source>
<translation>A transformação da variável de interesse foi “{name}”.</translation>
</message>
<message>
<source>The model had effects for areas and for the clusters in them ({source}).</source>
<translation>O modelo teve efeitos para as áreas e para os conglomerados dentro delas ({source}).</translation>
</message>
<message>
<source>The survey's clusters were linked to those of the census.</source>
<translation>Os conglomerados da pesquisa foram vinculados aos do censo.</translation>
</message>
<message>
<source>No cluster was linked to the census.</source>
<translation>Nenhum conglomerado foi vinculado ao censo.</translation>
</message>
<message>
<source>The model had an effect for each area, and none for clusters.</source>
<translation>O modelo teve um efeito para cada área e nenhum para os conglomerados.</translation>
</message>
<message>
<source>A household's variance depended on {names} (the alpha model; {source}).</source>
<translation>A variância de um domicílio dependeu de {names} (modelo alfa; {source}).</translation>
</message>
<message>
<source>The variances were fitted by Henderson's third method.</source>
<translation>As variâncias foram estimadas pelo método III de Henderson.</translation>
</message>
<message>
<source>An area's effect could depend on the logarithm of its population.</source>
<translation>O efeito de uma área podia depender do logaritmo da sua população.</translation>
</message>
<message>
<source>Coefficients and effects used the survey's weights.</source>
<translation>Os coeficientes e os efeitos foram estimados com os pesos amostrais da pesquisa.</translation>
</message>
<message>
<source>Each replicate drew the model's parameters and a population given the survey ({source}), with a spread of households that could differ between areas.</source>
<translation>Cada réplica extraiu os parâmetros do modelo e uma população condicionados à pesquisa ({source}), com uma dispersão dos domicílios que podia variar entre áreas.</translation>
</message>
<message>
<source>The census's clusters were not used, as the model has no effects for clusters.</source>
<translation>Os conglomerados do censo não foram usados, pois o modelo não tem efeitos de conglomerado.</translation>
</message>
<message>
<source>To repeat census rows, name the census's weight field, which says how often.</source>
<translation>Para repetir linhas do censo, indique o campo de peso do censo, que diz quantas vezes.</translation>
</message>
<message>
<source>The number of simulations can't be negative.</source>
<translation>O número de simulações não pode ser negativo.</translation>
</message>
<message>
<source>The logistic model for a 0/1 outcome has no variance to predict. Leave {name} empty.</source>
<translation>O modelo logístico para uma variável 0/1 não tem variância a prever. Deixe {name} em branco.</translation>
</message>
<message>
<source>The logistic model for a 0/1 outcome has no weighted form. {switch}.</source>
<translation>O modelo logístico para uma variável de interesse 0/1 não tem forma ponderada. {switch}.</translation>
</message>
<message>
<source>The logistic model does not use the survey's weights. The direct estimates do.</source>
<translation>O modelo logístico não usa os pesos amostrais. As estimativas diretas usam.</translation>
</message>
<message>
<source>A census row has an average weight of {weight:.0f}, but gets one income, like one household. {switch} if each row represents several similar households. Otherwise the errors, the Gini and the quantiles will be wrong.</source>
<translation>Uma linha do censo tem peso médio de {weight:.0f}, mas recebe um só rendimento, como um domicílio. {switch} se cada linha representa vários domicílios semelhantes. Caso contrário, os erros, o Gini e os quantis ficarão errados.</translation>
</message>
<message>
<source>{count} rows are 0 or negative (the lowest is {lowest:.7g}), so {shift:.7g} was added to every value before the transformation and subtracted afterwards.</source>
<translation>{count} linhas são 0 ou negativas (a menor é {lowest:.7g}), por isso somou-se {shift:.7g} a todos os valores antes da transformação, subtraindo-o depois.</translation>
</message>
<message>
<source>The log transformation turns them into outliers. Log-shift and Box-Cox handle them better.</source>
<translation>A transformação log torna-as valores atípicos. O log deslocado e a Box-Cox lidam melhor com elas.</translation>
</message>
<message>
<source>The log-shift adds {shift:.7g}.</source>
<translation>O log deslocado soma {shift:.7g}.</translation>
</message>
<message>
<source>The Box-Cox power is {power:.4f}.</source>
<translation>A potência de Box-Cox é {power:.4f}.</translation>
</message>
<message>
<source>The Box-Cox power is at the end of its range, so no power suits this outcome well.</source>
<translation>A potência de Box-Cox está no extremo do seu intervalo, logo nenhuma potência serve bem para esta variável de interesse.</translation>
</message>
<message>
<source>Under a negative Box-Cox power, incomes have no finite mean. They were capped at {cap:.4g}, {times} times the survey's highest. Compare the mean, Gini and quintile share ratio with those of the log transformation.</source>
<translation>Com uma potência de Box-Cox negativa, os rendimentos não têm média finita. Foram limitados a {cap:.4g}, {times} vezes o maior da pesquisa. Compare a média, o Gini e a razão entre quintis com os da transformação log.</translation>
</message>
<message>
<source>{count} survey rows have much influence on the coefficients. Check their values for mistakes.</source>
<translation>{count} linhas da pesquisa têm muita influência nos coeficientes. Verifique se há erros nos seus valores.</translation>
</message>
<message>
<source>These areas have much influence on the coefficients (Cook's distance): {areas}.</source>
<translation>Estas áreas têm muita influência nos coeficientes (distância de Cook): {areas}.</translation>
</message>
<message>
<source>The survey shows no differences between areas beyond those of the predictors, so every estimate comes only from the predictors. The errors allow for differences that the survey is too small to show.</source>
<translation>A pesquisa não mostra diferenças entre áreas além das dos preditores, por isso cada estimativa vem só dos preditores. Os erros levam em conta as diferenças que a pesquisa é pequena demais para mostrar.</translation>
</message>
<message>
<source>The variance between areas is estimated at 0, from {rows} rows in {areas} areas. Every estimate then comes only from the predictors, and its error is probably too small.</source>
<translation>A variância entre áreas foi estimada em 0, com {rows} linhas em {areas} áreas. Cada estimativa vem então só dos preditores, e o seu erro é provavelmente pequeno demais.</translation>
</message>
<message>
<source>Only {count} areas have a sample, so the variance between areas and all errors are only approximate.</source>
<translation>Só {count} áreas têm amostra, por isso a variância entre áreas e todos os erros são apenas aproximados.</translation>
</message>
<message>
<source>These areas have over {limit} households, too many to simulate: {areas}. Check the weights.</source>
<translation>Estas áreas têm mais de {limit} domicílios, demais para simular: {areas}. Verifique os pesos.</translation>
</message>
<message>
<source>In {count} areas the estimated mean is outside the range of the survey's outcome: {areas}. Look for extreme predictors in the census, or choose another transformation.</source>
<translation>Em {count} áreas, a média estimada fica fora do intervalo da variável de interesse na pesquisa: {areas}. Procure preditores extremos no censo ou escolha outra transformação.</translation>
</message>
<message>
<source>“{name}” or its error is not defined in {count} areas, because they have too few rows, or incomes of 0 or less.</source>
<translation>“{name}” ou o seu erro não está definido em {count} áreas, porque elas têm muito poucas linhas, ou rendimentos de 0 ou menos.</translation>
</message>
<message>
<source>the logistic model did not converge. Use fewer predictors, or merge rare categories.</source>
<translation>o modelo logístico não convergiu. Use menos preditores ou junte as categorias raras.</translation>
</message>
<message>
<source>These predictors or categories predict the outcome exactly for some survey rows, so their effect is infinite and the errors are too small: {names}. Merge rare categories, or leave the predictor out.</source>
<translation>Estes preditores ou categorias predizem exatamente a variável de interesse em algumas linhas da pesquisa, por isso o seu efeito é infinito e os erros são pequenos demais: {names}. Junte as categorias raras ou retire o preditor.</translation>
</message>
<message>
<source>None</source>
<translation>Nenhuma</translation>
</message>
<message>
<source>Log</source>
<translation>Log</translation>
</message>
<message>
<source>Log-shift</source>
<translation>Log deslocado</translation>
</message>
<message>
<source>Box-Cox</source>
<translation>Box-Cox</translation>
</message>
<message>
<source>Normal scores</source>
<translation>Escores normais</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automático</translation>
</message>
<message>
<source>“{table}” must hold each area's mean of: {names}. Give its fields the same names, choose one covariate for each in this order, or give a census.</source>
<translation>“{table}” deve conter a média, em cada área, de: {names}. Dê os mesmos nomes aos seus campos, escolha uma covariável para cada um nesta ordem, ou forneça um censo.</translation>
</message>
<message>
<source>The areas' means of the predictors are read as: {pairs}.</source>
<translation>As médias dos preditores nas áreas são lidas assim: {pairs}.</translation>
</message>
<message>
<source>Each area's people are counted from its field “{field}”, and its groups from “{table}”.</source>
<translation>A população de cada área vem do seu campo “{field}”, e os seus grupos de “{table}”.</translation>
</message>
<message>
<source>{count} groups have people in only one of “{survey}” and “{table}”: {groups}. Merge each with a similar group in both.</source>
<translation>{count} grupos têm pessoas em só uma das tabelas “{survey}” e “{table}”: {groups}. Junte cada um a um grupo semelhante, em ambas.</translation>
</message>
<message>
<source>The areas' means are far from the survey's for: {names}. Check that they are means, not totals, and have the same unit.</source>
<translation>As médias das áreas estão longe das da pesquisa para: {names}. Verifique se são médias, e não totais, e se têm a mesma unidade.</translation>
</message>
<message>
<source>{count} rows name no area. Give them one, or empty the field.</source>
<translation>{count} linhas não indicam área. Atribua-lhes uma ou deixe o campo vazio.</translation>
</message>
<message>
<source>an indirect estimator that uses a regression</source>
<translation>um estimador indireto que usa uma regressão</translation>
</message>
<message>
<source>{count} areas have no sample, and so no survey-regression estimate: {areas}.</source>
<translation>{count} áreas não têm amostra e, portanto, não têm estimativa pelo estimador de regressão: {areas}.</translation>
</message>
<message>
<source>The regression is linear, and gave {count} shares outside 0 to 1. They were cut off there: {areas}.</source>
<translation>A regressão é linear e deu {count} proporções fora do intervalo de 0 a 1. Foram truncadas nesses limites: {areas}.</translation>
</message>
<message>
<source>Post-stratify with groups and their population table alone: no predictors or census.</source>
<translation>Pós-estratifique só com os grupos e a sua tabela de população: sem preditores nem censo.</translation>
</message>
<message>
<source>The census or the groups give the areas' means already. Leave the covariates empty.</source>
<translation>O censo ou os grupos já fornecem as médias das áreas. Deixe as covariáveis vazias.</translation>
</message>
<message>
<source>Choose the areas, which hold the means of the predictors, or else a census.</source>
<translation>Escolha as áreas, que contêm as médias dos preditores, ou então um censo.</translation>
</message>
<message>
<source>{count} areas have more survey rows than population: {areas}. Count the population in the survey's unit, and give a census sample its weight.</source>
<translation>{count} áreas têm mais linhas na pesquisa do que população: {areas}. Conte a população na unidade da pesquisa e, se o censo for uma amostra, informe o seu peso.</translation>
</message>
<message>
<source>This estimator needs each area's population. Choose that field, or give a census.</source>
<translation>Este estimador precisa da população de cada área. Escolha esse campo ou forneça um censo.</translation>
</message>
<message>
<source>Poisson sampling needs weights of 1 or more that add up to the population, and no clusters.</source>
<translation>A amostragem de Poisson precisa de pesos de 1 ou mais que somem a população, e não admite conglomerados.</translation>
</message>
<message>
<source>The weights add up to {weights:.6g} and the population to {people:.6g}, so they were scaled to it.</source>
<translation>Os pesos somam {weights:.6g} e a população, {people:.6g}, por isso foram reescalonados para ela.</translation>
</message>
<message>
<source>The rows left out hold {percent:.3g}% of the weight. To compensate, the other weights were multiplied by {factor:.4g} in every area.</source>
<translation>As linhas excluídas somam {percent:.3g}% do peso. Para compensar, os outros pesos foram multiplicados por {factor:.4g} em todas as áreas.</translation>
</message>
<message>
<source>If some areas or groups lost more than others, divide by the sum of the weights instead.</source>
<translation>Se algumas áreas ou grupos perderam mais do que outros, divida pela soma dos pesos.</translation>
</message>
<message>
<source>“se” leaves out the bias of synthetic estimates. The limits and quality follow “rmse”, which includes it.</source>
<translation>“se” não inclui o viés das estimativas sintéticas. Os limites e a qualidade seguem “rmse”, que o inclui.</translation>
</message>
<message>
<source>No area has two clusters, so the bias of the synthetic estimates can't be measured.</source>
<translation>Nenhuma área tem dois conglomerados, por isso não é possível medir o viés das estimativas sintéticas.</translation>
</message>
<message>
<source>The sample shows no bias in the synthetic estimates, so their errors are likely too small.</source>
<translation>A amostra não mostra viés nas estimativas sintéticas, por isso os seus erros são provavelmente pequenos demais.</translation>
</message>
<message>
<source>Synthetic estimates differ from their areas' true values by about {bias:.3g}. That is an average, not each area's own.</source>
<translation>As estimativas sintéticas diferem dos valores verdadeiros das suas áreas em cerca de {bias:.3g}. É uma média, não o desvio de cada área.</translation>
</message>
<message>
<source>The nested-error model does not use the weights or the design; the direct estimates do.</source>
<translation>O modelo de erros aninhados não usa os pesos nem o plano amostral; as estimativas diretas usam.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so all {count} estimates come from the predictors alone, and their errors are likely too small.</source>
<translation>A variância entre áreas foi estimada em zero, por isso todas as {count} estimativas vêm só dos preditores, e os seus erros são provavelmente pequenos demais.</translation>
</message>
<message>
<source>Without replicates, the estimates have no errors.</source>
<translation>Sem réplicas, as estimativas ficam sem medida de erro.</translation>
</message>
<message>
<source>Variance between areas: {sigma2_u:.4g}; within them: {sigma2_e:.4g}.</source>
<translation>Variância entre áreas: {sigma2_u:.4g}; dentro delas: {sigma2_e:.4g}.</translation>
</message>
<message>
<source>M-quantile regression applied to the census</source>
<translation>regressão M-quantílica aplicada ao censo</translation>
</message>
<message>
<source>Choose at least one simulation.</source>
<translation>Escolha pelo menos uma simulação.</translation>
</message>
<message>
<source>{count} rows are negative. The mean allows for that, but all other indicators treat negative incomes as 0.</source>
<translation>{count} linhas são negativas. A média leva isso em conta, mas todos os outros indicadores tratam os rendimentos negativos como 0.</translation>
</message>
<message>
<source>These areas are treated as fully counted, with no sampling: {areas}.</source>
<translation>Estas áreas são tratadas como totalmente enumeradas, sem amostragem: {areas}.</translation>
</message>
<message>
<source>Without replicates, {count} of the {total} results have no error.</source>
<translation>Sem réplicas, {count} dos {total} resultados ficam sem medida de erro.</translation>
</message>
<message>
<source>The variance between areas is estimated at zero, so the errors of the {count} areas without a sample are likely too small.</source>
<translation>A variância entre áreas foi estimada em zero, por isso os erros das {count} áreas sem amostra são provavelmente pequenos demais.</translation>
</message>
<message>
<source>The predictors give the outcome exactly in over half of the rows, so the M-quantiles have no scale. Check that the outcome is an amount that varies, and that no predictor repeats it.</source>
<translation>Os preditores dão exatamente a variável de interesse em mais da metade das linhas, por isso os M-quantis não têm escala. Verifique se a variável de interesse é uma quantidade que varia e se nenhum preditor a repete.</translation>
</message>
<message>
<source>The M-quantile fit did not converge, especially for: {names}. With a 0/1 outcome this happens when a predictor or a category predicts the outcome exactly. Leave it out, or merge the category with another.</source>
<translation>O ajuste por M-quantis não convergiu, sobretudo para: {names}. Com uma variável de interesse 0/1, isso acontece quando um preditor ou uma categoria a prediz exatamente. Retire o preditor ou junte a categoria a outra.</translation>
</message>
<message>
<source>The errors are rough: the logistic model behind them did not converge. This happens when the outcome hardly varies within areas. Compare with direct estimates.</source>
<translation>Os erros são aproximados: o modelo logístico em que se baseiam não convergiu. Isso acontece quando a variável de interesse quase não varia dentro das áreas. Compare com as estimativas diretas.</translation>
</message>
<message>
<source>The survey has {rows} usable rows in {areas} areas. To separate variation between areas from variation within them, the model needs two areas or more, and areas with several rows. Check the area field.</source>
<translation>A pesquisa tem {rows} linhas utilizáveis em {areas} áreas. Para separar a variação entre áreas da variação dentro delas, o modelo precisa de duas áreas ou mais, e de áreas com várias linhas. Verifique o campo de área.</translation>
</message>
<message>
<source>The outcome follows exactly from the predictors and the area, so there is nothing to model. Check that the outcome varies within areas, and that no predictor repeats it.</source>
<translation>A variável de interesse decorre exatamente dos preditores e da área, por isso não há o que modelar. Verifique se ela varia dentro das áreas e se nenhum preditor a repete.</translation>
</message>
<message>
<source>usable survey rows</source>
<translation>linhas utilizáveis da pesquisa</translation>
</message>
<message>
<source>it is {value:g} in every usable row. Check the field.</source>
<translation>é {value:g} em todas as linhas utilizáveis. Verifique o campo.</translation>
</message>
<message>
<source>the outcome and the area can't also be predictors. Remove this field from the predictors.</source>
<translation>a variável de interesse e a área não podem ser também preditores. Retire este campo dos preditores.</translation>
</message>
<message>
<source>{values} was taken as a category. If it means missing, empty it in the survey and the census.</source>
<translation>{values} foi tratado como categoria. Se significa dado faltante, deixe-o vazio na pesquisa e no censo.</translation>
</message>
<message>
<source>Several Dask workers stopped unexpectedly on the same piece of work. Give the workers more memory.</source>
<translation>Vários workers do Dask pararam inesperadamente na mesma tarefa. Dê mais memória aos workers.</translation>
</message>
<message>
<source>A scheduler needs Dask. Leave the scheduler empty to work on this computer, or install it.</source>
<translation>Um agendador precisa do Dask. Deixe o agendador vazio para trabalhar neste computador, ou instale o Dask.</translation>
</message>
<message>
<source>No Dask scheduler answers at {address}. Check the address, such as tcp://127.0.0.1:8786, and that “dask scheduler” is running there, or leave it empty to work on this computer. The reason given: {reason}</source>
<translation>Nenhum agendador Dask responde em {address}. Verifique o endereço, como tcp://127.0.0.1:8786, e se “dask scheduler” está em execução ali, ou deixe-o vazio para trabalhar neste computador. Motivo informado: {reason}</translation>
</message>
<message>
<source>The Dask scheduler and all its workers need SmallArea {version} installed as a Python package. Install it on: {machines}.</source>
<translation>O agendador Dask e todos os seus workers precisam do SmallArea {version} instalado como pacote Python. Instale-o em: {machines}.</translation>
</message>
<message>
<source>The Dask scheduler at {address} has no workers. Start some with “dask worker {address}”.</source>
<translation>O agendador Dask em {address} não tem workers. Inicie alguns com “dask worker {address}”.</translation>
</message>
<message>
<source>The connection to the Dask scheduler at {address} was lost. Check that it runs, and start again.</source>
<translation>A conexão com o agendador Dask em {address} foi perdida. Verifique se ele está em execução e recomece.</translation>
</message>
<message>
<source>Only {count} areas have data, too few for an automatic choice of covariates. Name a few covariates, and turn {select} off.</source>
<translation>Só {count} áreas têm dados, o que é pouco para uma seleção automática de covariáveis. Indique algumas covariáveis e desative {select}.</translation>
</message>
<message>
<source>This model can't predict a time without data. Leave out areas instead.</source>
<translation>Este modelo não pode prever um período sem dados. Em vez disso, deixe áreas de fora.</translation>
</message>
<message>
<source>“{layer}” has no geometry. Choose a map layer, not a table.</source>
<translation>“{layer}” não tem geometria. Escolha uma camada de mapa, não uma tabela.</translation>
</message>
<message>
<source>{name} is needed, and was not given.</source>
<translation>O parâmetro {name} é necessário, e não foi informado.</translation>
</message>
<message>
<source>The population is assumed to be the same at every time.</source>
<translation>Supõe-se que a população é a mesma em todos os períodos.</translation>
</message>
<message>
<source>A spatial effect needs neighbours, and “{table}” has no polygons to find them from. Choose polygons as the areas, give a table of neighbours, or choose a model that is not spatial.</source>
<translation>Um efeito espacial precisa de vizinhos, e “{table}” não tem polígonos para encontrá-los. Escolha polígonos como áreas, forneça uma tabela de vizinhos ou escolha um modelo não espacial.</translation>
</message>
<message>
<source>A spatial effect needs polygons or a table of neighbours. Give one, or set spatial=False.</source>
<translation>Um efeito espacial precisa de polígonos ou de uma tabela de vizinhos. Forneça um dos dois, ou defina spatial=False.</translation>
</message>
<message>
<source>The fit was made with these fields of the areas: {fields}. Give the areas that have them.</source>
<translation>O ajuste foi feito com estes campos das áreas: {fields}. Forneça as áreas que os contêm.</translation>
</message>
<message>
<source>“{table}” lacks some of the fit's areas. Give them all.</source>
<translation>Faltam em “{table}” algumas das áreas do ajuste. Forneça todas.</translation>
</message>
<message>
<source>This fit was made from a survey, and holds none of its rows. Give the survey again.</source>
<translation>Este ajuste foi feito com uma pesquisa e não contém nenhuma das suas linhas. Forneça de novo a pesquisa.</translation>
</message>
<message>
<source>This fit's clusters were placed by their points. Give the cluster points again.</source>
<translation>Os conglomerados deste ajuste foram localizados pelos seus pontos. Informe de novo os pontos dos conglomerados.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”, from which the fit read each row's area. Give the survey that the fit was made from. If its clusters were placed by their points, run {tool}.</source>
<translation>“{table}” não tem o campo “{field}”, do qual o ajuste leu a área de cada linha. Forneça a pesquisa com que o ajuste foi feito. Se os conglomerados foram atribuídos pelos seus pontos, execute {tool}.</translation>
</message>
<message>
<source>Assign clusters to areas</source>
<translation>Atribuir conglomerados às áreas</translation>
</message>
<message>
<source>This fit was made from a table of direct estimates. Give that table again.</source>
<translation>Este ajuste foi feito com uma tabela de estimativas diretas. Forneça de novo essa tabela.</translation>
</message>
<message>
<source>Predictors were chosen by the lasso, and then reduced by variance inflation ({source}).</source>
<translation>Os preditores foram selecionados pelo lasso e depois reduzidos segundo a inflação da variância ({source}).</translation>
</message>
<message>
<source>Stepwise selection kept: {kept}. It left out: {dropped}. The errors do not allow for this choice.</source>
<translation>A seleção passo a passo manteve: {kept}. Excluiu: {dropped}. Os erros não consideram esta escolha.</translation>
</message>
<message>
<source>The lasso chose {count} of {total} candidates, by cross-validation in {folds} folds.</source>
<translation>O lasso selecionou {count} de {total} candidatos, por validação cruzada em {folds} partições.</translation>
</message>
<message>
<source>Left out because others predict them too well (variance inflation above {limit:g}): {names}.</source>
<translation>Excluídos porque outros os preveem bem demais (inflação da variância acima de {limit:g}): {names}.</translation>
</message>
<message>
<source>Left out because they are not significant in the model (p above {limit:.2g}): {names}.</source>
<translation>Excluídos por não serem significativos no modelo (p acima de {limit:.2g}): {names}.</translation>
</message>
<message>
<source>Added because they are highly significant (p below {limit:.2g}): {names}.</source>
<translation>Acrescentados por serem altamente significativos (p abaixo de {limit:.2g}): {names}.</translation>
</message>
<message>
<source>Selection kept: {kept}. The errors do not allow for this choice.</source>
<translation>A seleção manteve: {kept}. Os erros não levam em conta essa seleção.</translation>
</message>
<message>
<source>No candidate clearly helps to predict the outcome, so the model has none.</source>
<translation>Nenhum candidato ajuda claramente a prever a variável de interesse, por isso o modelo não tem nenhum.</translation>
</message>
<message>
<source>Cluster points are placed in polygons. Choose polygons as the areas.</source>
<translation>Os pontos dos conglomerados são atribuídos a polígonos. Escolha polígonos como áreas.</translation>
</message>
<message>
<source>the area found for each cluster is saved under this name. Rename the field, or choose it as the area.</source>
<translation>a área encontrada para cada conglomerado é salva com este nome. Renomeie o campo ou escolha-o como área.</translation>
</message>
<message>
<source>“{table}” needs a field “{field}”, as in the other inputs. Add it, or rename its own.</source>
<translation>“{table}” precisa de um campo “{field}”, como nas outras entradas. Acrescente-o ou renomeie o existente.</translation>
</message>
<message>
<source>The point is at (0, 0).</source>
<translation>O ponto está em (0, 0).</translation>
</message>
<message>
<source>There is no point.</source>
<translation>Não há ponto.</translation>
</message>
<message>
<source>The source of the point is MIS (missing).</source>
<translation>A origem do ponto é MIS (ausente).</translation>
</message>
<message>
<source>The coordinates are not a valid location.</source>
<translation>As coordenadas não são uma localização válida.</translation>
</message>
<message>
<source>Clusters whose coordinates are not valid are treated as having no location ({count}): {ids}.</source>
<translation>Os conglomerados cujas coordenadas não são válidas são tratados como sem localização ({count}): {ids}.</translation>
</message>
<message>
<source>none of its values ({values}) is in field “{field}” of “{layer}” ({ids}). Choose the two fields that hold the same cluster numbers.</source>
<translation>nenhum dos seus valores ({values}) está no campo “{field}” de “{layer}” ({ids}). Escolha os dois campos que contêm os mesmos números de conglomerado.</translation>
</message>
<message>
<source>clusters without a row in “{layer}” have no location ({count}): {ids}.</source>
<translation>os conglomerados sem linha em “{layer}” não têm localização ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters of “{layer}” that no survey row names ({count}): {ids}.</source>
<translation>Conglomerados de “{layer}” que nenhuma linha da pesquisa indica ({count}): {ids}.</translation>
</message>
<message>
<source>there is no id in rows {rows}. Give each cluster an id, or delete those rows.</source>
<translation>não há ID nas linhas {rows}. Dê um ID a cada conglomerado ou apague essas linhas.</translation>
</message>
<message>
<source>these cluster ids occur more than once: {ids}. Choose a field that is unique, or keep one point for each cluster.</source>
<translation>estes IDs de conglomerado ocorrem mais de uma vez: {ids}. Escolha um campo com valores únicos ou mantenha um só ponto por conglomerado.</translation>
</message>
<message>
<source>Centroids</source>
<translation>Centroides</translation>
</message>
<message>
<source>“{layer}” holds lines or polygons. Choose a point layer, or make one with {tool}.</source>
<translation>“{layer}” contém linhas ou polígonos. Escolha uma camada de pontos ou crie uma com {tool}.</translation>
</message>
<message>
<source>these clusters are multipoints with several locations: {ids}. Keep one point for each, or make one with {tool}.</source>
<translation>estes conglomerados são multipontos com várias localizações: {ids}. Mantenha um só ponto para cada um ou crie-o com {tool}.</translation>
</message>
<message>
<source>People and clusters there belong to both areas. Correct the layer, or filter out the extra polygons.</source>
<translation>As pessoas e os conglomerados que estão ali pertencem às duas áreas. Corrija a camada, ou exclua com um filtro os polígonos a mais.</translation>
</message>
<message>
<source>Pairs of areas in “{layer}” that have the same polygon ({count}): {pairs}.</source>
<translation>Pares de áreas de “{layer}” que têm o mesmo polígono ({count}): {pairs}.</translation>
</message>
<message>
<source>Pairs of areas in “{layer}” that overlap ({count}), with the share of the smaller area: {pairs}.</source>
<translation>Pares de áreas de “{layer}” que se sobrepõem ({count}), com a proporção da área menor: {pairs}.</translation>
</message>
<message>
<source>“{layer}” has coordinates that are not valid in its CRS: {places}. Assign the CRS that the coordinates are really in, and check that x and y are not swapped.</source>
<translation>“{layer}” tem coordenadas que não são válidas no seu SRC: {places}. Atribua o SRC em que as coordenadas realmente estão e verifique se x e y não estão trocados.</translation>
</message>
<message>
<source>it is empty in {count} rows. Give each link both of its areas, or delete it.</source>
<translation>está vazio em {count} linhas. Informe as duas áreas de cada ligação ou apague-a.</translation>
</message>
<message>
<source>{links} links join {count} areas.</source>
<translation>{links} ligações unem {count} áreas.</translation>
</message>
<message>
<source>Areas without a neighbour ({count}): {areas}. A spatial model still estimates them: each gets an independent effect, and uses only the covariates and the overall level.</source>
<translation>Áreas sem vizinhos ({count}): {areas}. Um modelo espacial ainda as estima: cada uma recebe um efeito independente e usa só as covariáveis e o nível geral.</translation>
</message>
<message>
<source>The areas form {count} separate groups, and a spatial model smooths within each. Not connected to the largest group: {groups}.</source>
<translation>As áreas formam {count} grupos separados, e um modelo espacial suaviza dentro de cada um. Sem ligação com o maior grupo: {groups}.</translation>
</message>
<message>
<source>Choose either {first} or {second}, not both.</source>
<translation>Escolha {first} ou {second}, não ambos.</translation>
</message>
<message>
<source>it lacks these source areas: {areas}. Add their rows, or filter them out of “{table}”.</source>
<translation>faltam estas áreas de origem: {areas}. Acrescente as suas linhas, ou exclua-as de “{table}” com um filtro.</translation>
</message>
<message>
<source>it is empty in rows {rows}. Fill them in, or delete them.</source>
<translation>está vazio nas linhas {rows}. Preencha-as ou apague-as.</translation>
</message>
<message>
<source>{count} rows of “{table}” repeat a pair of areas. Each pair counts once.</source>
<translation>{count} linhas de “{table}” repetem um par de áreas. Cada par conta uma vez.</translation>
</message>
<message>
<source>{count} rows repeat a pair of areas, and their values were added to that pair's.</source>
<translation>{count} linhas repetem um par de áreas, e os seus valores foram somados ao desse par.</translation>
</message>
<message>
<source>rows {rows} have the same areas and value as an earlier row. If they are copies, delete them.</source>
<translation>as linhas {rows} têm as mesmas áreas e o mesmo valor que uma linha anterior. Se forem cópias, apague-as.</translation>
</message>
<message>
<source>it is 0 in every part of {areas}, so they can't be divided. Correct it, or keep one part.</source>
<translation>é 0 em todas as partes de {areas}, por isso não é possível reparti-las. Corrija-o ou mantenha uma só parte.</translation>
</message>
<message>
<source>it sums to {total:.0f} in every source area, so it holds shares. Choose it as {share}.</source>
<translation>soma {total:.0f} em cada área de origem, por isso contém proporções. Escolha-o em {share}.</translation>
</message>
<message>
<source>it is the same in all rows of an area, as if it were that area's whole population. It must count only the people who live in both areas of the row.</source>
<translation>é igual em todas as linhas de uma área, como se fosse a população total dessa área. Deve contar só as pessoas que vivem em ambas as áreas da linha.</translation>
</message>
<message>
<source>the shares of each source area must sum to {whole}, and these do not: {sums}.</source>
<translation>as proporções de cada área de origem devem somar {whole}, e estas não somam: {sums}.</translation>
</message>
<message>
<source>Add the missing rows, or correct the shares.</source>
<translation>Acrescente as linhas que faltam ou corrija as proporções.</translation>
</message>
<message>
<source>They sum correctly in each new area, so they are shares of the new areas. Choose another field.</source>
<translation>A soma está correta em cada nova área, por isso são proporções das novas áreas. Escolha outro campo.</translation>
</message>
<message>
<source>the shares were read as percentages.</source>
<translation>as proporções foram lidas como porcentagens.</translation>
</message>
<message>
<source>the shares of these areas sum to nearly {whole}, and were scaled to do so exactly: {areas}.</source>
<translation>as proporções destas áreas somam quase {whole}, e foram reescaladas para somar exatamente esse valor: {areas}.</translation>
</message>
<message>
<source>These source areas overlap several new areas, and the link table must say how they are divided: {areas}. Set {people} or {share}.</source>
<translation>Estas áreas de origem sobrepõem-se a várias novas áreas, e a tabela de correspondência deve dizer como são repartidas: {areas}. Defina {people} ou {share}.</translation>
</message>
<message>
<source>No point of “{clusters}” is in or near “{areas}”: the first is {km:.0f} km away, at longitude {lon:.2f}, latitude {lat:.2f}. Check that both layers show the same country, and that each has the CRS that its coordinates are really in.</source>
<translation>Nenhum ponto de “{clusters}” está dentro ou perto de “{areas}”: o primeiro fica a {km:.0f} km, na longitude {lon:.2f}, latitude {lat:.2f}. Verifique se as duas camadas mostram o mesmo país e se cada uma tem o SRC em que as suas coordenadas realmente estão.</translation>
</message>
<message>
<source>Clusters too far from every area to be given one ({count}): {ids}.</source>
<translation>Conglomerados longe demais de todas as áreas para receberem uma ({count}): {ids}.</translation>
</message>
<message>
<source>These would be in an area if their longitude and latitude were swapped: {ids}.</source>
<translation>Estes ficariam em uma área se a longitude e a latitude fossem trocadas: {ids}.</translation>
</message>
<message>
<source>Longitude and latitude (x and y) of “{clusters}” seem to be swapped: {outside} of {count} points are outside “{areas}”, but {share:.0%} are inside when swapped.</source>
<translation>A longitude e a latitude (x e y) de “{clusters}” parecem estar trocadas: {outside} de {count} pontos estão fora de “{areas}”, mas {share:.0%} ficam dentro após a troca.</translation>
</message>
<message>
<source>Run the tool “Swap X and Y coordinates” first.</source>
<translation>Execute antes a ferramenta “Trocar coordenadas X e Y”.</translation>
</message>
<message>
<source>Make the points again, with longitude as x.</source>
<translation>Crie os pontos de novo, com a longitude como x.</translation>
</message>
<message>
<source>The tolerance must be 0 metres or more, not {value}.</source>
<translation>A tolerância deve ser de 0 metros ou mais, não {value}.</translation>
</message>
<message>
<source>Links between areas that don't touch but are within {tolerance:g} m of each other: {count}.</source>
<translation>Ligações entre áreas que não se tocam, mas estão a até {tolerance:g} m uma da outra: {count}.</translation>
</message>
<message>
<source>These new areas join several source areas, and an average needs their populations: {areas}. Set {of_links} or {of_sources}.</source>
<translation>Estas novas áreas reúnem várias áreas de origem, e uma média precisa das suas populações: {areas}. Defina {of_links} ou {of_sources}.</translation>
</message>
<message>
<source>{count} areas cover only part of a source area, which is assumed to be the same throughout. So their values are less certain than they look. If you have cluster points, estimate again on the new areas.</source>
<translation>{count} áreas cobrem só parte de uma área de origem, que se supõe homogênea. Por isso, os seus valores são mais incertos do que parecem. Se tiver os pontos dos conglomerados, estime de novo nas novas áreas.</translation>
</message>
<message>
<source>No polygon of “{sources}” overlaps one of “{targets}”. Check the two layers and their CRSs.</source>
<translation>Nenhum polígono de “{sources}” se sobrepõe a um de “{targets}”. Verifique as duas camadas e os seus SRCs.</translation>
</message>
<message>
<source>No population raster was chosen, so people are assumed to be spread evenly over each area.</source>
<translation>Nenhum raster de população foi escolhido, por isso supõe-se que as pessoas se distribuem uniformemente em cada área.</translation>
</message>
<message>
<source>The greatest distance must be 0 metres or more, not {value}.</source>
<translation>A distância máxima deve ser de 0 metros ou mais, não {value}.</translation>
</message>
<message>
<source>The parent check needs a parent field in both the areas and the clusters.</source>
<translation>A verificação da área superior precisa de um campo de área superior nas áreas e nos conglomerados.</translation>
</message>
<message>
<source>No area is within {metres:g} m.</source>
<translation>Não há nenhuma área a até {metres:g} m.</translation>
</message>
<message>
<source>Its declared parent area is too far away to move it there.</source>
<translation>A sua área superior declarada está longe demais para movê-lo para lá.</translation>
</message>
<message>
<source>Moved to its declared parent area from {area}.</source>
<translation>Movido de {area} para a sua área superior declarada.</translation>
</message>
<message>
<source>Several areas match equally well.</source>
<translation>Várias áreas correspondem igualmente bem.</translation>
</message>
<message>
<source>Clusters that match several areas equally well, as on a border or in an overlap ({count}): {ids}. Each went to the area with the lowest id, within its declared parent if it has one.</source>
<translation>Conglomerados que correspondem igualmente bem a várias áreas, como em um limite ou em uma sobreposição ({count}): {ids}. Cada um foi para a área de menor ID, dentro da sua área superior declarada, se houver.</translation>
</message>
<message>
<source>clusters that declare no parent area were not checked ({count}): {ids}.</source>
<translation>os conglomerados que não declaram área superior não foram verificados ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters not known to be urban or rural were treated as rural, so they may be moved farther ({count}): {ids}.</source>
<translation>Os conglomerados sem indicação de urbano ou rural foram tratados como rurais, por isso podem ser movidos para mais longe ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters placed without a problem: {inside} of {count}.</source>
<translation>Conglomerados localizados sem problemas: {inside} de {count}.</translation>
</message>
<message>
<source>Clusters in no area, given the nearest one ({count}): {ids}.</source>
<translation>Conglomerados fora de todas as áreas, atribuídos à mais próxima ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters without a location, and so without an area ({count}): {ids}.</source>
<translation>Conglomerados sem localização e, portanto, sem área ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters moved into their declared parent area ({count}): {ids}.</source>
<translation>Conglomerados movidos para a sua área superior declarada ({count}): {ids}.</translation>
</message>
<message>
<source>Clusters far from their declared parent area, not moved ({count}): {ids}.</source>
<translation>Conglomerados longe da sua área superior declarada, não movidos ({count}): {ids}.</translation>
</message>
<message>
<source>Areas without a cluster ({count} of {total}): {areas}.</source>
<translation>Áreas sem conglomerados ({count} de {total}): {areas}.</translation>
</message>
<message>
<source>no row has a weight above 0. Choose the field of survey weights.</source>
<translation>nenhuma linha tem peso acima de 0. Escolha o campo dos pesos amostrais.</translation>
</message>
<message>
<source>{count} rows have no weight, and are left out of the share of weight.</source>
<translation>{count} linhas não têm peso e são excluídas do cálculo da proporção do peso.</translation>
</message>
<message>
<source>{count} rows name no cluster, and so have no location.</source>
<translation>{count} linhas não indicam conglomerado e, portanto, não têm localização.</translation>
</message>
<message>
<source>All {count} rows of “{survey}” have an area.</source>
<translation>Todas as {count} linhas de “{survey}” têm área.</translation>
</message>
<message>
<source>{count} of the survey’s {total} clusters have no area: {rows} rows, with {share:.2%} of the weight.</source>
<translation>{count} dos {total} conglomerados da pesquisa não têm área: {rows} linhas, com {share:.2%} do peso.</translation>
</message>
<message>
<source>{count} of the survey’s {total} clusters have no area: {rows} rows, or {share:.2%} of all rows.</source>
<translation>{count} dos {total} conglomerados da pesquisa não têm área: {rows} linhas, ou {share:.2%} de todas as linhas.</translation>
</message>
<message>
<source>Keep these rows: they still count in the survey’s design and in national estimates.</source>
<translation>Mantenha estas linhas: elas continuam a contar no plano amostral e nas estimativas nacionais.</translation>
</message>
<message>
<source>The CRS of “{layer}” must be wrong. Its coordinates, such as ({x:.6g}, {y:.6g}), look like longitude and latitude, but in {crs} the whole layer would be under 500 m wide. Assign the CRS that the coordinates are really in, probably EPSG:4326. Do not reproject the layer.</source>
<translation>O SRC de “{layer}” só pode estar errado. As suas coordenadas, como ({x:.6g}, {y:.6g}), parecem longitude e latitude, mas em {crs} a camada inteira teria menos de 500 m de largura. Atribua o SRC em que as coordenadas realmente estão, provavelmente EPSG:4326. Não reprojete a camada.</translation>
</message>
<message>
<source>The CRS of “{layer}” may be wrong. In {crs} the layer is near longitude {lon:.1f}, latitude {lat:.1f}, which is {km:.0f} km outside the region that this CRS is made for. If that is the wrong place, assign the CRS that the coordinates are really in.</source>
<translation>O SRC de “{layer}” pode estar errado. Em {crs}, a camada fica perto da longitude {lon:.1f} e da latitude {lat:.1f}, {km:.0f} km fora da região para a qual este SRC foi feito. Se esse não é o lugar certo, atribua o SRC em que as coordenadas realmente estão.</translation>
</message>
<message>
<source>“{layer}” has no polygons. Choose a polygon layer.</source>
<translation>“{layer}” não tem polígonos. Escolha uma camada de polígonos.</translation>
</message>
<message>
<source>Invalid polygons of “{layer}” were repaired for this run only ({count}): {areas}.</source>
<translation>Os polígonos inválidos de “{layer}” foram corrigidos só para esta execução ({count}): {areas}.</translation>
</message>
<message>
<source>Areas of “{layer}” without a polygon ({count}): {areas}. They contain no points and have no neighbours.</source>
<translation>Áreas de “{layer}” sem polígono ({count}): {areas}. Não contêm pontos nem têm vizinhos.</translation>
</message>
<message>
<source>These areas were assumed to cross the 180th meridian, not to stretch around the world: {areas}.</source>
<translation>Considerou-se que estas áreas cruzam o meridiano de 180°, e não que dão a volta ao mundo: {areas}.</translation>
</message>
<message>
<source>Rasters need GDAL’s Python package (osgeo), which can't be loaded here: {reason}. Install it with “conda install -c conda-forge gdal”, or use the Python that comes with QGIS.</source>
<translation>Os rasters precisam do pacote Python do GDAL (osgeo), que não pode ser carregado aqui: {reason}. Instale-o com “conda install -c conda-forge gdal”, ou use o Python que vem com o QGIS.</translation>
</message>
<message>
<source>The {count} rasters need one different name each, but the names are: {names}. Put commas between them, and avoid: {reserved}.</source>
<translation>Cada um dos {count} rasters precisa de um nome diferente, mas os nomes são: {names}. Separe-os por vírgulas e evite: {reserved}.</translation>
</message>
<message>
<source>No population raster was chosen, so the means are weighted by land area and not by population.</source>
<translation>Nenhum raster de população foi escolhido, por isso as médias são ponderadas pela superfície, e não pela população.</translation>
</message>
<message>
<source>Nobody lives in these areas, so their means are empty: {areas}.</source>
<translation>Ninguém vive nestas áreas, por isso as suas médias ficam vazias: {areas}.</translation>
</message>
<message>
<source>no people</source>
<translation>sem população</translation>
</message>
<message>
<source>“{name}” holds {values}, which was used as an ordinary value. If it means no data, enter it in {no_data}.</source>
<translation>“{name}” contém {values}, que foi usado como um valor comum. Se significa sem dados, informe-o em {no_data}.</translation>
</message>
<message>
<source>{count} clusters are not marked urban or rural, so they were given the wider, rural zone.</source>
<translation>{count} conglomerados não estão marcados como urbanos ou rurais, por isso receberam a zona rural, mais ampla.</translation>
</message>
<message>
<source>{count} clusters have no location, so their values are empty: {ids}.</source>
<translation>{count} conglomerados não têm localização, por isso os seus valores ficam vazios: {ids}.</translation>
</message>
<message>
<source>no location</source>
<translation>sem localização</translation>
</message>
<message>
<source>The raster “{name}” has no value anywhere in “{layer}”. Check that they show the same place, and that each has the right CRS.</source>
<translation>O raster “{name}” não tem valores em nenhuma parte de “{layer}”. Verifique se mostram o mesmo lugar e se cada um tem o SRC correto.</translation>
</message>
<message>
<source>“{name}” lacks values for part or all of {count} rows of “{layer}”. The worst come first: {ids}.</source>
<translation>“{name}” não tem valores para parte ou a totalidade de {count} linhas de “{layer}”. As piores vêm primeiro: {ids}.</translation>
</message>
<message>
<source>{percent}% has a value</source>
<translation>{percent}% tem valor</translation>
</message>
<message>
<source>Choose at least one population raster.</source>
<translation>Escolha pelo menos um raster de população.</translation>
</message>
<message>
<source>The same raster would be counted twice: {names}. Choose it once.</source>
<translation>O mesmo raster seria contado duas vezes: {names}. Escolha-o só uma vez.</translation>
</message>
<message>
<source>The population raster “{name}” has negative cells: {values}. If that is its code for no data, enter it in {no_data}. Otherwise correct the raster.</source>
<translation>O raster de população “{name}” tem células negativas: {values}. Se esse é o seu código de sem dados, informe-o em {no_data}. Caso contrário, corrija o raster.</translation>
</message>
<message>
<source>These were read as people per cell, but are named like densities: {names}. If so, set {density}.</source>
<translation>Estes foram lidos como pessoas por célula, mas os nomes sugerem densidades: {names}. Se for o caso, ative {density}.</translation>
</message>
<message>
<source>The polygons can't be placed on the raster’s grid. Check that each has the right CRS.</source>
<translation>Não é possível situar os polígonos na grade do raster. Verifique se cada um tem o SRC correto.</translation>
</message>
<message>
<source>There are no people of “{names}” in any of the polygons. Check that they show the same place, and that each has the right CRS.</source>
<translation>Não há pessoas de “{names}” em nenhum dos polígonos. Verifique se mostram o mesmo lugar e se cada um tem o SRC correto.</translation>
</message>
<message>
<source>The raster “{name}” can't be read: {reason}. Check that its file is complete, or save it as a GeoTIFF.</source>
<translation>Não é possível ler o raster “{name}”: {reason}. Verifique se o arquivo está completo ou salve-o como GeoTIFF.</translation>
</message>
<message>
<source>“{name}” has no band of its own. Choose one of the rasters in it.</source>
<translation>“{name}” não tem banda própria. Escolha um dos rasters que contém.</translation>
</message>
<message>
<source>The raster “{name}” has no CRS or no position. Georeference it, or assign the CRS that it is in.</source>
<translation>O raster “{name}” não tem SRC ou não tem posição. Georreferencie-o ou atribua o SRC em que ele está.</translation>
</message>
<message>
<source>In its CRS, the raster “{name}” has no valid location. Assign the CRS that it is really in.</source>
<translation>No seu SRC, o raster “{name}” não tem localização válida. Atribua o SRC em que ele realmente está.</translation>
</message>
<message>
<source>The raster “{name}” has {count} bands, and only the first was used.</source>
<translation>O raster “{name}” tem {count} bandas, e só a primeira foi usada.</translation>
</message>
<message>
<source>{count} areas are completely outside “{names}”, so their results are empty: {areas}.</source>
<translation>{count} áreas estão totalmente fora de “{names}”, por isso os seus resultados ficam vazios: {areas}.</translation>
</message>
<message>
<source>{count} areas are partly outside “{names}”, and nobody is counted in those parts: {areas}.</source>
<translation>{count} áreas estão parcialmente fora de “{names}”, e ninguém é contado nessas partes: {areas}.</translation>
</message>
<message>
<source>These areas have only no-data cells, so their population is left empty: {areas}. Enter 0 if nobody lives there.</source>
<translation>Estas áreas só têm células sem dados, por isso a sua população fica vazia: {areas}. Informe 0 se ninguém vive ali.</translation>
</message>
<message>
<source>Nobody lives in these areas, according to the raster: {areas}.</source>
<translation>Segundo o raster, ninguém vive nestas áreas: {areas}.</translation>
</message>
<message>
<source>only no-data cells</source>
<translation>só células sem dados</translation>
</message>
<message>
<source>People in the rasters: {total}. Sum over the areas: {inside}. Outside every area: {outside}.</source>
<translation>Pessoas nos rasters: {total}. Soma das áreas: {inside}. Fora de todas as áreas: {outside}.</translation>
</message>
<message>
<source>The rasters are far larger than the areas, so only the box around the areas was read. People in it: {total}. Sum over the areas: {inside}. Outside every area: {outside}.</source>
<translation>Os rasters são muito maiores do que as áreas, por isso só foi lido o retângulo que as envolve. Pessoas nele: {total}. Soma das áreas: {inside}. Fora de todas as áreas: {outside}.</translation>
</message>
<message>
<source>Some polygons overlap, so at least {count} people are counted in more than one area.</source>
<translation>Alguns polígonos sobrepõem-se, por isso pelo menos {count} pessoas são contadas em mais de uma área.</translation>
</message>
<message>
<source>No polygon of “{areas}” is in one of “{parents}”. Check the two layers and their CRSs.</source>
<translation>Nenhum polígono de “{areas}” está dentro de um de “{parents}”. Verifique as duas camadas e os seus SRCs.</translation>
</message>
<message>
<source>Cells were summed in blocks of {count} × {count}.</source>
<translation>As células foram somadas em blocos de {count} × {count}.</translation>
</message>
<message>
<source>The cells are only {metres} m wide, so a small village can be as dense as a town. Thresholds are usually set on cells of about 1000 m: consider setting {cell_size}.</source>
<translation>As células têm só {metres} m de largura, por isso um pequeno povoado pode ser tão denso quanto uma cidade. Os limiares costumam ser definidos em células de cerca de 1000 m: considere definir {cell_size}.</translation>
</message>
<message>
<source>There are no people of “{names}” in these parents, so no threshold can give their urban share: {parents}. Choose a raster that covers them, or filter them out.</source>
<translation>Não há pessoas de “{names}” nestas áreas superiores, por isso nenhum limiar pode dar a sua proporção urbana: {parents}. Escolha um raster que as cubra ou exclua-as com um filtro.</translation>
</message>
<message>
<source>{parent}: urban from {threshold} people per km²; share wanted {target}, achieved {achieved}.</source>
<translation>{parent}: urbano a partir de {threshold} pessoas por km²; proporção desejada {target}, obtida {achieved}.</translation>
</message>
<message>
<source>The other parents are in the optional output of thresholds.</source>
<translation>As outras áreas superiores estão na saída opcional de limiares.</translation>
</message>
<message>
<source>Nobody lives in these areas, so their urban share is empty: {areas}.</source>
<translation>Ninguém vive nestas áreas, por isso a sua proporção urbana fica vazia: {areas}.</translation>
</message>
<message>
<source>Some people of these areas live in no parent, and are left out of the urban share: {areas}.</source>
<translation>Parte da população destas áreas vive fora de qualquer área superior e é excluída da proporção urbana: {areas}.</translation>
</message>
<message>
<source>{percent}% of its people live in a parent</source>
<translation>{percent}% da sua população vive em uma área superior</translation>
</message>
<message>
<source>“{path}” will be a GeoTIFF. Give it a name that ends in .tif.</source>
<translation>“{path}” será um GeoTIFF. Dê-lhe um nome terminado em .tif.</translation>
</message>
<message>
<source>This text is machine-translated from English.</source>
<translation>Este texto foi traduzido automaticamente do inglês.</translation>
</message>
<message>
<source>{name} can't be “{value}”. Choose one of: {choices}.</source>
<translation>{name} não pode ser “{value}”. Escolha uma destas opções: {choices}.</translation>
</message>
<message>
<source>{values} and {count} more</source>
<translation>{values} e mais {count}</translation>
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
<translation>{given} também precisa de {missing}. Defina ambos ou nenhum.</translation>
</message>
<message>
<source>Give both {given} and {missing}, or neither.</source>
<translation>Forneça tanto {given} como {missing}, ou nenhum.</translation>
</message>
<message>
<source>In a terminal, run: {command}</source>
<translation>Em um terminal, execute: {command}</translation>
</message>
<message>
<source>Windows: in the OSGeo4W Shell, run: python -m pip install {packages}
macOS: in Terminal, run the Python inside QGIS.app/Contents/MacOS with: -m pip install --user {packages}
Linux: use your package manager, or run: python3 -m pip install --user {packages}
conda: run: conda install -c conda-forge {packages}
Then restart QGIS.</source>
<translation>Windows: no OSGeo4W Shell, execute: python -m pip install {packages}
macOS: no Terminal, execute o Python de QGIS.app/Contents/MacOS com: -m pip install --user {packages}
Linux: use o seu gerenciador de pacotes, ou execute: python3 -m pip install --user {packages}
conda: execute: conda install -c conda-forge {packages}
Depois reinicie o QGIS.</translation>
</message>
<message>
<source>Debian has no package for this. Use QGIS from conda-forge, or run: {command}</source>
<translation>O Debian não tem pacote para isto. Use o QGIS do conda-forge, ou execute: {command}</translation>
</message>
<message>
<source>every row is empty. Choose a field that names groups.</source>
<translation>todas as linhas estão vazias. Escolha um campo que indique grupos.</translation>
</message>
<message>
<source>With no population by band, “all groups together” gives each band the same weight. Use {tool}.</source>
<translation>Sem população por faixa, “todos os grupos juntos” dá o mesmo peso a todas as faixas. Use {tool}.</translation>
</message>
<message>
<source>Combine age bands</source>
<translation>Combinar faixas etárias</translation>
</message>
<message>
<source>People are counted from “{table}”, not from the areas' field “{field}”.</source>
<translation>A população vem de “{table}”, não do campo “{field}” das áreas.</translation>
</message>
<message>
<source>a field of the results has this name too. Rename it to group by it.</source>
<translation>um campo dos resultados também tem este nome. Renomeie-o para agrupar por ele.</translation>
</message>
<message>
<source>{fields} give {count} cells, and the limit is {limit}. Use fewer groups.</source>
<translation>{fields} geram {count} células, e o limite é {limit}. Use menos grupos.</translation>
</message>
<message>
<source>{count} cells have no row: {cells}. Add them, with 0 where nobody lives.</source>
<translation>{count} células não têm linha: {cells}. Acrescente-as, com 0 onde ninguém vive.</translation>
</message>
<message>
<source>it looks like a time ({values}), and its rows were summed. If they count the same people again, filter the table to one time.</source>
<translation>parece um período ({values}), e as suas linhas foram somadas. Se elas contam de novo as mesmas pessoas, filtre a tabela para um só período.</translation>
</message>
<message>
<source>{rows} rows were summed into {count} cells.</source>
<translation>{rows} linhas foram somadas em {count} células.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”. Add it, or choose each area's urban share.</source>
<translation>“{table}” não tem o campo “{field}”. Acrescente-o, ou escolha a proporção urbana de cada área.</translation>
</message>
<message>
<source>it adds up to about 1, or 100, in every area, so it was read as shares. They give each area's mix of groups, but not the size of each area. For that, choose the population field.</source>
<translation>soma cerca de 1, ou de 100, em cada área, por isso foi lido como proporções. Elas dão a composição por grupos de cada área, mas não o seu tamanho. Para isso, escolha o campo de população.</translation>
</message>
<message>
<source>it adds up to about 1, or 100, in every area, so it was read as shares of the areas' field “{field}”.</source>
<translation>soma cerca de 1, ou de 100, em cada área, por isso foi lido como proporções do campo “{field}” das áreas.</translation>
</message>
<message>
<source>it is 0 for every group of these areas, which get the mix of groups of the other areas: {areas}.</source>
<translation>é 0 para todos os grupos destas áreas, que recebem a composição por grupos das outras áreas: {areas}.</translation>
</message>
<message>
<source>“{table}” adds up to about 1, or 100, in every area, so it holds shares, which do not give the size of each area. Choose the population field, or give numbers of people in that table.</source>
<translation>“{table}” soma cerca de 1, ou de 100, em cada área, por isso contém proporções, que não dão o tamanho de cada área. Escolha o campo de população, ou informe números de pessoas nessa tabela.</translation>
</message>
<message>
<source>Each area's urban share is assumed to apply to all of its groups. If it does not, give the population by group a field “urban” instead.</source>
<translation>Supõe-se que a proporção urbana de cada área vale para todos os seus grupos. Se não for o caso, inclua em vez dela um campo “urban” na população por grupo.</translation>
</message>
<message>
<source>the population has no group {unknown}. Its groups are {known}. Remove any rows that are totals of other groups, and use the same codes in both tables.</source>
<translation>a população não tem o grupo {unknown}. Os seus grupos são {known}. Remova as linhas que sejam totais de outros grupos, e use os mesmos códigos nas duas tabelas.</translation>
</message>
<message>
<source>“{field}” is the urban field, so leave it out of the groups.</source>
<translation>“{field}” é o campo urbano, por isso retire-o dos grupos.</translation>
</message>
<message>
<source>rows {rows} are empty. Fill them in, or delete them.</source>
<translation>as linhas {rows} estão vazias. Preencha-as ou apague-as.</translation>
</message>
<message>
<source>The area field and the group fields need different names, none of them “population”: {names}.</source>
<translation>O campo de área e os campos de grupo precisam de nomes diferentes, e nenhum pode ser “population”: {names}.</translation>
</message>
<message>
<source>some rows are empty. Give each its weight, or filter those rows out.</source>
<translation>algumas linhas estão vazias. Informe o peso de cada uma ou exclua-as com um filtro.</translation>
</message>
<message>
<source>Grouping by {fields} would give {rows} rows of results, and the limit is {limit}. Choose fewer fields, or merge their values into bands.</source>
<translation>Agrupar por {fields} daria {rows} linhas de resultados, e o limite é {limit}. Escolha menos campos ou junte os seus valores em faixas.</translation>
</message>
<message>
<source>Choose either a census or the rasters of the groups.</source>
<translation>Escolha um censo ou os rasters dos grupos, mas não ambos.</translation>
</message>
<message>
<source>Name the census’s area field and its group fields, in {area} and {group}.</source>
<translation>Indique o campo de área do censo e os seus campos de grupo, em {area} e {group}.</translation>
</message>
<message>
<source>No row of “{table}” has an area, all its groups and a weight above 0. Check the fields.</source>
<translation>Nenhuma linha de “{table}” tem área, todos os grupos e peso acima de 0. Verifique os campos.</translation>
</message>
<message>
<source>{count} rows are empty and were left out: {percent}% of the population.</source>
<translation>{count} linhas estão vazias e foram excluídas: {percent}% da população.</translation>
</message>
<message>
<source>“{table}” has no row for these areas, so their population is left empty: {areas}.</source>
<translation>“{table}” não tem linhas para estas áreas, por isso a sua população fica vazia: {areas}.</translation>
</message>
<message>
<source>“{source}” gives {count} areas fewer people than the survey sampled there: {areas} (such as {people:.6g} for a sample of {sample:.6g}). Check the ids and the unit. If it counts only a sample, weight it.</source>
<translation>“{source}” dá a {count} áreas menos pessoas do que a pesquisa amostrou nelas: {areas} (por exemplo, {people:.6g} para uma amostra de {sample:.6g}). Verifique os IDs e a unidade. Se conta apenas uma amostra, pondere-a.</translation>
</message>
<message>
<source>its sum is typically {ratio} times the areas' field “{field}”, but this ratio is very different in these areas: {areas}. Check that both count people, and in the same areas.</source>
<translation>a sua soma costuma ser {ratio} vezes o campo “{field}” das áreas, mas essa razão é muito diferente nestas áreas: {areas}. Verifique se ambos contam pessoas, e nas mesmas áreas.</translation>
</message>
<message>
<source>it was read as people, since it does not add up to {whole} in these areas: {areas}. In the others it does. If it holds shares, correct those areas.</source>
<translation>foi lido como pessoas, pois não soma {whole} nestas áreas: {areas}. Nas outras, soma. Se contém proporções, corrija essas áreas.</translation>
</message>
<message>
<source>(empty)</source>
<translation>(vazio)</translation>
</message>
<message>
<source>group “{name}” is the sum of the other groups in every area, so everybody would count twice. Remove the total rows, here and from the data.</source>
<translation>o grupo “{name}” é a soma dos outros grupos em cada área, por isso todos contariam duas vezes. Remova as linhas de totais, aqui e nos dados.</translation>
</message>
<message>
<source>group “{name}” may be a total of the other groups. If so, people count twice: remove the total rows, here and from the data.</source>
<translation>o grupo “{name}” pode ser um total dos outros grupos. Se for, as pessoas contam duas vezes: remova as linhas de totais, aqui e nos dados.</translation>
</message>
<message>
<source>the rows of {times} differ from those of {last} in their groups or unit. Use the same groups and unit at all times.</source>
<translation>as linhas de {times} diferem das de {last} nos grupos ou na unidade. Use os mesmos grupos e a mesma unidade em todos os períodos.</translation>
</message>
<message>
<source>it has no people for {times}. The population is assumed to change evenly between the table's times, and to stay the same before and after them.</source>
<translation>não tem população para {times}. Supõe-se que a população varia de modo uniforme entre os períodos da tabela e fica constante antes e depois deles.</translation>
</message>
<message>
<source>Each of the {count} rasters or bands needs a value for {fields}, but the groups read as: {groups}. Give the groups in the rasters’ order, like “female, 0-4; male, 0-4”.</source>
<translation>Cada um dos {count} rasters ou bandas precisa de um valor para {fields}, mas os grupos foram lidos como: {groups}. Informe os grupos na ordem dos rasters, como “female, 0-4; male, 0-4”.</translation>
</message>
<message>
<source>Groups of the rasters: {pairs}.</source>
<translation>Grupos dos rasters: {pairs}.</translation>
</message>
<message>
<source>No raster has data for these areas, so their population is left empty: {areas}.</source>
<translation>Nenhum raster tem dados para estas áreas, por isso a sua população fica vazia: {areas}.</translation>
</message>
<message>
<source>Its process was stopped, probably for lack of memory. Use fewer draws.</source>
<translation>O seu processo foi interrompido, provavelmente por falta de memória. Use menos extrações.</translation>
</message>
<message>
<source>{name}: {count} of {total} figures changed, and {flags} got a different quality flag.</source>
<translation>{name}: {count} de {total} valores mudaram, e {flags} receberam outra marca de qualidade.</translation>
</message>
<message>
<source>The largest change is in {area}: from {before:.4g} to {after:.4g}.</source>
<translation>A maior mudança está em {area}: de {before:.4g} para {after:.4g}.</translation>
</message>
<message>
<source>The computer ran out of memory. Use fewer draws, areas or groups, or close other programs.</source>
<translation>O computador ficou sem memória. Use menos extrações, áreas ou grupos, ou feche outros programas.</translation>
</message>
<message>
<source>SmallArea had an internal error. Please report it: {error}</source>
<translation>O SmallArea teve um erro interno. Por favor, relate-o: {error}</translation>
</message>
<message>
<source>A rate of several age bands comes from a Fay-Herriot model of the bands, and is not validated.</source>
<translation>Uma taxa de várias faixas etárias vem de um modelo Fay-Herriot das faixas e não é validada.</translation>
</message>
<message>
<source>The run that fills this folder has not finished, so these are missing: {names}.</source>
<translation>A execução que preenche esta pasta não terminou, por isso faltam: {names}.</translation>
</message>
<message>
<source>These indicators failed when they were produced, and so are missing: {names}.</source>
<translation>A produção destes indicadores falhou, por isso eles faltam: {names}.</translation>
</message>
<message>
<source>Direct estimates are not benchmarked: they agree with the survey's own totals.</source>
<translation>As estimativas diretas não são calibradas com valores de referência: já coincidem com os totais da própria pesquisa.</translation>
</message>
<message>
<source>It can't be averaged over the areas, so it is not benchmarked.</source>
<translation>Não é possível tirar a sua média entre as áreas, por isso não é calibrado com valores de referência.</translation>
</message>
<message>
<source>Areas to publish: {publish}; with caution: {caution}; to suppress: {suppress}.</source>
<translation>Áreas a publicar: {publish}; com cautela: {caution}; a suprimir: {suppress}.</translation>
</message>
<message>
<source>All areas together: {estimate:.4g}.</source>
<translation>Conjunto das áreas: {estimate:.4g}.</translation>
</message>
<message>
<source>Without areas, the sheet's covariates and populations are not used.</source>
<translation>Sem áreas, as covariáveis e as populações da planilha não são usadas.</translation>
</message>
<message>
<source>The target {target} is not a share. Write 0.3 or 30%.</source>
<translation>A meta {target} não é uma proporção. Escreva 0.3 ou 30%.</translation>
</message>
<message>
<source>The target is read as a percentage, since a share is at most 1.</source>
<translation>A meta é lida como porcentagem, pois uma proporção é no máximo 1.</translation>
</message>
<message>
<source>“period_years” takes a whole number from {shortest} to {longest}, for fertility or mortality.</source>
<translation>“period_years” aceita um número inteiro de {shortest} a {longest}, para fecundidade ou mortalidade.</translation>
</message>
<message>
<source>“{text}” can't be read as a target. Give one number, such as 0.3 or 30%.</source>
<translation>Não é possível ler “{text}” como meta. Informe um número, como 0.3 ou 30%.</translation>
</message>
<message>
<source>Under “{column}”, “{text}” is not understood. Write one of: {words}.</source>
<translation>Em “{column}”, “{text}” não é reconhecido. Escreva uma destas opções: {words}.</translation>
</message>
<message>
<source>There is no fit to publish. Choose {folder} or {fits}.</source>
<translation>Não há ajuste para publicar. Escolha {folder} ou {fits}.</translation>
</message>
<message>
<source>There is no .saefit file in “{folder}”. Choose the folder that holds the fits.</source>
<translation>Não há arquivo .saefit em “{folder}”. Escolha a pasta que contém os ajustes.</translation>
</message>
<message>
<source>These fits were chosen twice, and are published once: {names}.</source>
<translation>Estes ajustes foram escolhidos duas vezes e são publicados uma só vez: {names}.</translation>
</message>
<message>
<source>“{file}” lacks {fields}, so its own design is used for that.</source>
<translation>“{file}” não tem {fields}, por isso usa-se para isso o seu próprio plano amostral.</translation>
</message>
<message>
<source>Cancelled. {count} of {total} indicators are ready in {folder}. Run again to do the rest.</source>
<translation>Cancelado. {count} de {total} indicadores estão prontos em {folder}. Execute novamente para fazer o resto.</translation>
</message>
<message>
<source>These are up to date, and were kept: {names}.</source>
<translation>Estes estão atualizados e foram mantidos: {names}.</translation>
</message>
<message>
<source>These are no longer listed, so their fits were moved to the folder “withdrawn”: {names}.</source>
<translation>Estes não constam mais da lista, por isso os seus ajustes foram movidos para a pasta “withdrawn”: {names}.</translation>
</message>
<message>
<source>{name} failed, and has no fit. {reason}</source>
<translation>{name} falhou e não tem ajuste. {reason}</translation>
</message>
<message>
<source>No indicator could be made. {name}: {reason}</source>
<translation>Não foi possível produzir nenhum indicador. {name}: {reason}</translation>
</message>
<message>
<source>The figures that changed are listed in {file}.</source>
<translation>Os valores que mudaram estão listados em {file}.</translation>
</message>
<message>
<source>No figure has changed since the last run.</source>
<translation>Nenhum valor mudou desde a última execução.</translation>
</message>
<message>
<source>The folder holds other fits too, which would be published with these: {files}.</source>
<translation>A pasta contém também outros ajustes, que seriam publicados com estes: {files}.</translation>
</message>
<message>
<source>Indicators ready: {ready}, of which this run estimated {estimated}. Failed: {failed}.</source>
<translation>Indicadores prontos: {ready}, dos quais {estimated} estimados nesta execução. Com falha: {failed}.</translation>
</message>
<message>
<source>There is no file “{file}” beside the sheet or the survey. Check its path.</source>
<translation>Não há arquivo “{file}” junto à planilha ou à pesquisa. Verifique o caminho.</translation>
</message>
<message>
<source>A field comes from one file. Name only that one.</source>
<translation>Um campo vem de um só arquivo. Indique apenas esse.</translation>
</message>
<message>
<source>“{file}” has no field “{field}”, and these clusters are in several areas: {clusters}. Add it.</source>
<translation>“{file}” não tem o campo “{field}”, e estes conglomerados estão em várias áreas: {clusters}. Acrescente-o.</translation>
</message>
<message>
<source>“{file}” has no field “{field}”, so each row got the area of its cluster in “{survey}”.</source>
<translation>“{file}” não tem o campo “{field}”, por isso cada linha recebeu a área do seu conglomerado em “{survey}”.</translation>
</message>
<message>
<source>The survey's design has a field called “{name}” too. Give the indicator another name.</source>
<translation>O plano amostral da pesquisa também tem um campo chamado “{name}”. Dê outro nome ao indicador.</translation>
</message>
<message>
<source>No row of “{file}” meets “{rule}”. Check it.</source>
<translation>Nenhuma linha de “{file}” satisfaz “{rule}”. Verifique a regra.</translation>
</message>
<message>
<source>{count} of {rows} rows meet “{rule}”.</source>
<translation>{count} de {rows} linhas satisfazem “{rule}”.</translation>
</message>
<message>
<source>“{name}” can't be used as a file name. Use up to {most} letters, digits and underscores, and put the title under “label”.</source>
<translation>“{name}” não pode ser usado como nome de arquivo. Use até {most} letras, algarismos e sublinhados, e ponha o título em “label”.</translation>
</message>
<message>
<source>Fill in one of “field”, “rule” and “id”.</source>
<translation>Preencha uma das colunas “field”, “rule” e “id”.</translation>
</message>
<message>
<source>“{sheet}” is not a list of indicators. It needs a row of headings with “name” and one of “field”, “rule” and “id”. Its first row is: {cells}.</source>
<translation>“{sheet}” não é uma lista de indicadores. Precisa de uma linha de cabeçalhos com “name” e um entre “field”, “rule” e “id”. A sua primeira linha é: {cells}.</translation>
</message>
<message>
<source>A row of “{sheet}” has more cells than headings: {cells}. Put quotes around lists and rules.</source>
<translation>Uma linha de “{sheet}” tem mais células que cabeçalhos: {cells}. Ponha as listas e as regras entre aspas.</translation>
</message>
<message>
<source>These rows of “{sheet}” name no field, rule or id, or start with #, and were skipped: {rows}.</source>
<translation>Estas linhas de “{sheet}” não indicam campo, regra nem ID, ou começam com #, e foram ignoradas: {rows}.</translation>
</message>
<message>
<source>Some rows of “{sheet}” have no name: {rows}. Give each a short one.</source>
<translation>Algumas linhas de “{sheet}” não têm nome: {rows}. Dê um nome curto a cada uma.</translation>
</message>
<message>
<source>“{sheet}” lists no indicator. Add a row for each.</source>
<translation>“{sheet}” não lista nenhum indicador. Acrescente uma linha para cada um.</translation>
</message>
<message>
<source>“{sheet}” has several columns for {columns}. Keep one of each.</source>
<translation>“{sheet}” tem várias colunas para {columns}. Mantenha uma de cada.</translation>
</message>
<message>
<source>“{sheet}” has a column “{heading}”. If you meant “{meant}”, correct it. Otherwise give it a clearly different name.</source>
<translation>“{sheet}” tem uma coluna “{heading}”. Se queria dizer “{meant}”, corrija-a. Caso contrário, dê a ela um nome claramente diferente.</translation>
</message>
<message>
<source>These columns of “{sheet}” are not used: {unknown}. The known ones are: {known}.</source>
<translation>Estas colunas de “{sheet}” não são usadas: {unknown}. As reconhecidas são: {known}.</translation>
</message>
<message>
<source>These names are used twice, or equal another name followed by _lo, _hi or _q: {names}. Give each indicator a different name.</source>
<translation>Estes nomes são usados duas vezes, ou são iguais a outro nome seguido de _lo, _hi ou _q: {names}. Dê a cada indicador um nome diferente.</translation>
</message>
<message>
<source>The table of all indicators shows {time} for: {names}.</source>
<translation>A tabela de todos os indicadores mostra {time} para: {names}.</translation>
</message>
<message>
<source>Lower {level}% limit</source>
<translation>Limite inferior de {level}%</translation>
</message>
<message>
<source>Upper {level}% limit</source>
<translation>Limite superior de {level}%</translation>
</message>
<message>
<source>Quality</source>
<translation>Qualidade</translation>
</message>
<message>
<source>Comparison of fits</source>
<translation>Comparação de ajustes</translation>
</message>
<message>
<source>Of {total} areas, {shared} have an estimate in every fit.</source>
<translation>De {total} áreas, {shared} têm estimativa em todos os ajustes.</translation>
</message>
<message>
<source>The highest and lowest estimate of an area typically differ by {typical}, and at most by {most} ({area}).</source>
<translation>A maior e a menor estimativa de uma área costumam diferir em {typical}, e no máximo em {most} ({area}).</translation>
</message>
<message>
<source>points</source>
<translation>pontos</translation>
</message>
<message>
<source>Areas in which the intervals of two fits do not overlap: {apart} of {count}.</source>
<translation>Áreas em que os intervalos de dois ajustes não se sobrepõem: {apart} de {count}.</translation>
</message>
<message>
<source>The fits' limits are at different levels, from {low:g}% to {high:g}%, so their widths can't be compared.</source>
<translation>Os limites dos ajustes têm níveis diferentes, de {low:g}% a {high:g}%, por isso as suas amplitudes não podem ser comparadas.</translation>
</message>
<message>
<source>yes</source>
<translation>sim</translation>
</message>
<message>
<source>no</source>
<translation>não</translation>
</message>
<message>
<source>The means are over the areas that all fits share.</source>
<translation>As médias abrangem as áreas comuns a todos os ajustes.</translation>
</message>
<message>
<source>A smaller error does not make a model better. Validate the fits, and compare their scores.</source>
<translation>Um erro menor não torna um modelo melhor. Valide os ajustes e compare as suas pontuações.</translation>
</message>
<message>
<source>Maps</source>
<translation>Mapas</translation>
</message>
<message>
<source>One fit against another</source>
<translation>Um ajuste em relação a outro</translation>
</message>
<message>
<source>{measure}, in the {count} areas where every fit has a measured error.</source>
<translation>{measure}, nas {count} áreas em que todos os ajustes têm erro medido.</translation>
</message>
<message>
<source>{measure}, in the {count} areas where only some fits have one.</source>
<translation>{measure}, nas {count} áreas em que só alguns ajustes o têm.</translation>
</message>
<message>
<source>Precision</source>
<translation>Precisão</translation>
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
<translation>Quartil inferior</translation>
</message>
<message>
<source>Median</source>
<translation>Mediana</translation>
</message>
<message>
<source>Upper quartile</source>
<translation>Quartil superior</translation>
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
<translation>Erro padrão</translation>
</message>
<message>
<source>A colour means the same in every map, so look for areas that change colour.</source>
<translation>Cada cor tem o mesmo significado em todos os mapas, por isso procure as áreas que mudam de cor.</translation>
</message>
<message>
<source>Estimates</source>
<translation>Estimativas</translation>
</message>
<message>
<source>Darker areas are less precise, if that fit's errors are right.</source>
<translation>As áreas mais escuras são menos precisas, se os erros desse ajuste estiverem certos.</translation>
</message>
<message>
<source>The choice of method matters most in the darkest areas.</source>
<translation>A escolha do método importa mais nas áreas mais escuras.</translation>
</message>
<message>
<source>Highest minus lowest estimate</source>
<translation>Maior estimativa menos a menor</translation>
</message>
<message>
<source>Two fits agree where the points are on the line. A shift to one side is a difference in level, and a flatter cloud means that the fit on the left smooths more. r is the correlation.</source>
<translation>Dois ajustes concordam onde os pontos estão sobre a linha. Um deslocamento para um lado é uma diferença de nível, e uma nuvem menos inclinada significa que o ajuste à esquerda suaviza mais. r é a correlação.</translation>
</message>
<message>
<source>Each box holds the middle half of the areas that all fits share, so a lower box means smaller errors.</source>
<translation>Cada caixa contém a metade central das áreas comuns a todos os ajustes, por isso uma caixa mais baixa significa erros menores.</translation>
</message>
<message>
<source>Withheld</source>
<translation>Omitido</translation>
</message>
<message>
<source>No estimate</source>
<translation>Sem estimativa</translation>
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
<translation>sua área superior</translation>
</message>
<message>
<source>nobody lives here</source>
<translation>ninguém vive aqui</translation>
</message>
<message>
<source>no usable error</source>
<translation>sem erro utilizável</translation>
</message>
<message>
<source>too uncertain to publish</source>
<translation>incerto demais para publicar</translation>
</message>
<message>
<source>fewer than {count} respondents</source>
<translation>menos de {count} entrevistados</translation>
</message>
<message>
<source>{name}: {value} ({level:g}% limits: {limits}).</source>
<translation>{name}: {value} (limites de {level:g}%: {limits}).</translation>
</message>
<message>
<source>{name}: {value}.</source>
<translation>{name}: {value}.</translation>
</message>
<message>
<source>use with caution</source>
<translation>usar com cautela</translation>
</message>
<message>
<source>Notes: {notes}.</source>
<translation>Notas: {notes}.</translation>
</message>
<message>
<source>The areas' estimates run from {low} to {high}.</source>
<translation>As estimativas das áreas vão de {low} a {high}.</translation>
</message>
<message>
<source>Where areas have a usable estimate, it runs from {low} to {high}.</source>
<translation>Nas áreas com estimativa utilizável, ela vai de {low} a {high}.</translation>
</message>
<message>
<source>Areas clearly above {value}: {areas}.</source>
<translation>Áreas claramente acima de {value}: {areas}.</translation>
</message>
<message>
<source>Areas clearly below {value}: {areas}.</source>
<translation>Áreas claramente abaixo de {value}: {areas}.</translation>
</message>
<message>
<source>No area is clearly above or below {value}.</source>
<translation>Nenhuma área está claramente acima ou abaixo de {value}.</translation>
</message>
<message>
<source>Clearly above the overall figure: {areas}.</source>
<translation>Claramente acima do valor geral: {areas}.</translation>
</message>
<message>
<source>Clearly below the overall figure: {areas}.</source>
<translation>Claramente abaixo do valor geral: {areas}.</translation>
</message>
<message>
<source>No area is clearly above or below the overall figure.</source>
<translation>Nenhuma área está claramente acima ou abaixo do valor geral.</translation>
</message>
<message>
<source>The overall figure rose from {first} in {start} to {last} in {end}.</source>
<translation>O valor geral subiu de {first} em {start} para {last} em {end}.</translation>
</message>
<message>
<source>The overall figure fell from {first} in {start} to {last} in {end}.</source>
<translation>O valor geral caiu de {first} em {start} para {last} em {end}.</translation>
</message>
<message>
<source>The overall figure was {first} in {start} and {last} in {end}, with limits that overlap.</source>
<translation>O valor geral foi de {first} em {start} e de {last} em {end}, com intervalos que se sobrepõem.</translation>
</message>
<message>
<source>Areas that clearly meet the target of {target}: {first} of {total}. Areas that clearly do not: {second}.</source>
<translation>Áreas que claramente atingem a meta de {target}: {first} de {total}. Áreas que claramente não a atingem: {second}.</translation>
</message>
<message>
<source>Areas clearly above the target of {target}: {first} of {total}. Clearly below it: {second}.</source>
<translation>Áreas claramente acima da meta de {target}: {first} de {total}. Claramente abaixo: {second}.</translation>
</message>
<message>
<source>Estimates to use with caution: {count} of {total}.</source>
<translation>Estimativas a usar com cautela: {count} de {total}.</translation>
</message>
<message>
<source>Unreliable estimates: {count} of {total}.</source>
<translation>Estimativas não confiáveis: {count} de {total}.</translation>
</message>
<message>
<source>Estimates withheld: {count} of {total}.</source>
<translation>Estimativas omitidas: {count} de {total}.</translation>
</message>
<message>
<source>Areas with no estimate: {count} of {total}.</source>
<translation>Áreas sem estimativa: {count} de {total}.</translation>
</message>
<message>
<source>Poverty rate</source>
<translation>Taxa de pobreza</translation>
</message>
<message>
<source>Mean welfare</source>
<translation>Bem-estar médio</translation>
</message>
<message>
<source>Poverty gap</source>
<translation>Hiato de pobreza</translation>
</message>
<message>
<source>Poverty severity</source>
<translation>Severidade da pobreza</translation>
</message>
<message>
<source>Gini index</source>
<translation>Índice de Gini</translation>
</message>
<message>
<source>Quintile share ratio</source>
<translation>Razão entre quintis</translation>
</message>
<message>
<source>Welfare at percentile {rank:g}</source>
<translation>Bem-estar no percentil {rank:g}</translation>
</message>
<message>
<source>Total fertility rate</source>
<translation>Taxa de fecundidade total</translation>
</message>
<message>
<source>Mortality rate</source>
<translation>Taxa de mortalidade</translation>
</message>
<message>
<source>Post-neonatal mortality rate</source>
<translation>Taxa de mortalidade pós-neonatal</translation>
</message>
<message>
<source>percentage points</source>
<translation>pontos percentuais</translation>
</message>
<message>
<source>All areas</source>
<translation>Todas as áreas</translation>
</message>
<message>
<source>Atlas of small area estimates</source>
<translation>Atlas de estimativas para pequenas áreas</translation>
</message>
<message>
<source>Source: {source}</source>
<translation>Fonte: {source}</translation>
</message>
<message>
<source>survey estimates made with SmallArea</source>
<translation>estimativas de pesquisa feitas com o SmallArea</translation>
</message>
<message>
<source>The logo “{name}” can't be read. Choose it again.</source>
<translation>Não é possível ler o logotipo “{name}”. Escolha-o novamente.</translation>
</message>
<message>
<source>“{name}” can't be the logo. Choose a PNG, JPEG or SVG picture of at most 5 MB.</source>
<translation>“{name}” não pode ser o logotipo. Escolha uma imagem PNG, JPEG ou SVG de até 5 MB.</translation>
</message>
<message>
<source>{name} is a field of the areas. Choose {areas} too, or leave it empty.</source>
<translation>{name} é um campo das áreas. Escolha também {areas}, ou deixe-o em branco.</translation>
</message>
<message>
<source>the fits</source>
<translation>os ajustes</translation>
</message>
<message>
<source>“{first}” and “{second}” are not of the same areas. Publish them separately, or aggregate one.</source>
<translation>“{first}” e “{second}” não são das mesmas áreas. Publique-os separadamente ou agregue um deles.</translation>
</message>
<message>
<source>Fit “{name}”: {text}</source>
<translation>Ajuste “{name}”: {text}</translation>
</message>
<message>
<source>Its age bands are not yet one rate. Run {tool} first.</source>
<translation>As suas faixas etárias ainda não formam uma só taxa. Execute antes {tool}.</translation>
</message>
<message>
<source>It holds no population, so it gives no figures for larger areas. Choose {population}.</source>
<translation>Não contém população, por isso não dá valores para áreas maiores. Escolha {population}.</translation>
</message>
<message>
<source>Readers will see a field's name, since it has no label for: {names}. Estimate it with a label.</source>
<translation>Os leitores verão o nome de um campo, pois não há rótulo para: {names}. Estime-o com um rótulo.</translation>
</message>
<message>
<source>It did not pass all its checks. Read its report before you release the figures.</source>
<translation>Não passou em todas as verificações. Leia o seu relatório antes de divulgar os valores.</translation>
</message>
<message>
<source>per 1,000</source>
<translation>por 1 000</translation>
</message>
<message>
<source>Every figure is an estimate from a sample survey. Its {level}% limits give the range in which the true value probably lies. A figure is called clearly above or below another only if their limits do not overlap.</source>
<translation>Cada valor é uma estimativa de uma pesquisa por amostragem. Os seus limites de {level}% dão o intervalo em que provavelmente está o valor real. Um valor só está claramente acima ou abaixo de outro se os intervalos não se sobrepõem.</translation>
</message>
<message>
<source>A survey has few respondents in each small area. A model therefore combines an area's own sample with what is known of similar areas. This gives more stable figures, but an unusually high or low area may look less extreme than it is.</source>
<translation>Uma pesquisa tem poucos entrevistados em cada pequena área. Por isso, um modelo combina a amostra da área com o que se sabe de áreas semelhantes. Os valores ficam mais estáveis, mas uma área com valor excepcionalmente alto ou baixo pode parecer menos extrema do que é.</translation>
</message>
<message>
<source>Figures marked for caution are less certain. Those that are too uncertain are withheld.</source>
<translation>Os valores a usar com cautela são menos certos. Os incertos demais são omitidos.</translation>
</message>
<message>
<source>Figures marked for caution are less certain. Those marked unreliable should not guide decisions.</source>
<translation>Os valores a usar com cautela são menos certos. Os não confiáveis não devem orientar decisões.</translation>
</message>
<message>
<source>A small figure is withheld more often, since its error is large compared with the figure.</source>
<translation>Um valor pequeno é omitido mais vezes, pois o seu erro é grande em relação ao valor.</translation>
</message>
<message>
<source>To protect respondents, no figure is shown that comes only from fewer than {count} of them.</source>
<translation>Para proteger os entrevistados, não se mostram valores baseados só em menos de {count} deles.</translation>
</message>
<message>
<source>The figures of larger areas are weighted averages of their areas' estimates, so they may differ a little from those in the survey's own report.</source>
<translation>Os valores das áreas maiores são médias ponderadas das estimativas das suas áreas e podem diferir um pouco dos do relatório da pesquisa.</translation>
</message>
<message>
<source>Counts are left out for: {names}. They share one population, but may be about different people. Give each its own population when you estimate it. {switch} only if the same population suits them all.</source>
<translation>As contagens são omitidas para: {names}. Esses indicadores têm a mesma população, mas podem se referir a pessoas diferentes. Dê a cada um a sua própria população ao estimá-lo. {switch} só se a mesma população servir para todos.</translation>
</message>
<message>
<source>Indicators: {topics}. Areas: {areas}. Figures withheld: {count} of {total}.</source>
<translation>Indicadores: {topics}. Áreas: {areas}. Valores omitidos: {count} de {total}.</translation>
</message>
<message>
<source>Counts are published for: {names}. They are right only if each fit's population is that of the people whom its indicator is about. {switch} if it is not.</source>
<translation>São publicadas contagens para: {names}. Elas só estão certas se a população de cada ajuste for a das pessoas a que o indicador se refere. {switch} se não for.</translation>
</message>
<message>
<source>No area has a figure that can be published for: {names}.</source>
<translation>Nenhuma área tem valor publicável para: {names}.</translation>
</message>
<message>
<source>An effect is how far a place is above or below what its covariates predict, on the model's scale.</source>
<translation>Um efeito é o quanto um lugar fica acima ou abaixo do que as suas covariáveis preveem, na escala do modelo.</translation>
</message>
<message>
<source>The model predicts welfare, so a positive effect means less poverty.</source>
<translation>O modelo prediz o bem-estar, por isso um efeito positivo significa menos pobreza.</translation>
</message>
<message>
<source>Effects of place</source>
<translation>Efeitos de lugar</translation>
</message>
<message>
<source>High and low areas should be mixed: a region of one colour suggests a missing covariate.</source>
<translation>As áreas com valores altos e baixos devem estar misturadas: uma região de uma só cor sugere que falta uma covariável.</translation>
</message>
<message>
<source>Neighbours share this part, so a strong regional pattern suggests a missing covariate.</source>
<translation>As áreas vizinhas compartilham esta parte, por isso um padrão regional forte sugere que falta uma covariável.</translation>
</message>
<message>
<source>Spatial effects</source>
<translation>Efeitos espaciais</translation>
</message>
<message>
<source>This part should show no pattern. If one area is very different, check its data.</source>
<translation>Esta parte não deve mostrar nenhum padrão. Se uma área for muito diferente, verifique os seus dados.</translation>
</message>
<message>
<source>Independent effects</source>
<translation>Efeitos independentes</translation>
</message>
<message>
<source>Kilometres east</source>
<translation>Quilômetros a leste</translation>
</message>
<message>
<source>Kilometres north</source>
<translation>Quilômetros ao norte</translation>
</message>
<message>
<source>Strong patches, or a slope across the whole region, suggest a missing covariate.</source>
<translation>Manchas fortes, ou um gradiente ao longo de toda a região, sugerem que falta uma covariável.</translation>
</message>
<message>
<source>The spatial field</source>
<translation>O campo espacial</translation>
</message>
<message>
<source>Odds ratios</source>
<translation>Razões de chances</translation>
</message>
<message>
<source>{level:g}% limits</source>
<translation>Limites de {level:g}%</translation>
</message>
<message>
<source>Each ratio multiplies the odds of the outcome, with all else unchanged. Check that it is on the side of 1 that you expect. For a numeric covariate, the upper quartile is compared with the lower one.</source>
<translation>Cada razão multiplica as chances (odds) do evento, mantido todo o resto constante. Verifique se ela está do lado esperado de 1. Para uma covariável numérica, compara-se o quartil superior com o inferior.</translation>
</message>
<message>
<source>Covariate</source>
<translation>Covariável</translation>
</message>
<message>
<source>Comparison</source>
<translation>Comparação</translation>
</message>
<message>
<source>Odds ratio</source>
<translation>Razão de chances</translation>
</message>
<message>
<source>an extra factor where both apply</source>
<translation>um fator adicional onde ambos se aplicam</translation>
</message>
<message>
<source>against the category that is not listed</source>
<translation>em relação à categoria não listada</translation>
</message>
<message>
<source>{high} against {low}</source>
<translation>{high} em relação a {low}</translation>
</message>
<message>
<source>The estimates. Hatched areas are less certain.</source>
<translation>As estimativas. As áreas hachuradas são mais incertas.</translation>
</message>
<message>
<source>No clear difference</source>
<translation>Sem diferença clara</translation>
</message>
<message>
<source>In dotted areas, the difference may be due to chance.</source>
<translation>Nas áreas pontilhadas, a diferença pode dever-se ao acaso.</translation>
</message>
<message>
<source>Their uncertainty: the width of each area's interval.</source>
<translation>A sua incerteza: a amplitude do intervalo de cada área.</translation>
</message>
<message>
<source>Their uncertainty: the width of each area's interval, in percentage points.</source>
<translation>A sua incerteza: a amplitude do intervalo de cada área, em pontos percentuais.</translation>
</message>
<message>
<source>Areas, from lowest to highest</source>
<translation>Áreas, do menor para o maior valor</translation>
</message>
<message>
<source>Estimate</source>
<translation>Estimativa</translation>
</message>
<message>
<source>Each estimate with its limits. Where two intervals overlap widely, the order is uncertain.</source>
<translation>Cada estimativa com os seus limites. Quando dois intervalos se sobrepõem muito, a ordem é incerta.</translation>
</message>
<message>
<source>Direct estimate</source>
<translation>Estimativa direta</translation>
</message>
<message>
<source>Model estimate</source>
<translation>Estimativa do modelo</translation>
</message>
<message>
<source>A good model moves extreme direct estimates towards the middle, so the points form a flatter slope than the line. If most are on one side of it, the model is biased.</source>
<translation>Um bom modelo aproxima do centro as estimativas diretas extremas, por isso a nuvem de pontos é menos inclinada do que a linha. Se a maioria ficar de um só lado dela, o modelo tem viés.</translation>
</message>
<message>
<source>Standard error of the direct estimate</source>
<translation>Erro padrão da estimativa direta</translation>
</message>
<message>
<source>Standard error of the model</source>
<translation>Erro padrão do modelo</translation>
</message>
<message>
<source>Below the line, the model is more precise than the area's own sample.</source>
<translation>Abaixo da linha, o modelo é mais preciso do que a amostra da própria área.</translation>
</message>
<message>
<source>Each area has a dot and an interval for every fit, in the order above: where the intervals do not overlap, the fits disagree. Very wide intervals are cut off.</source>
<translation>Cada área tem um ponto e um intervalo para cada ajuste, na ordem acima: onde os intervalos não se sobrepõem, os ajustes divergem. Os intervalos muito largos são cortados.</translation>
</message>
<message>
<source>The areas in which the fits differ most</source>
<translation>As áreas em que os ajustes mais diferem</translation>
</message>
<message>
<source>All {count} areas</source>
<translation>Todas as {count} áreas</translation>
</message>
<message>
<source>a comparison of two sets of estimates</source>
<translation>uma comparação de dois conjuntos de estimativas</translation>
</message>
<message>
<source>The estimates were made with SmallArea {version}, by {method}.</source>
<translation>As estimativas foram produzidas com o SmallArea {version}, usando {method}.</translation>
</message>
<message>
<source>The gap is “{first}” minus “{second}”.</source>
<translation>A diferença é “{first}” menos “{second}”.</translation>
</message>
<message>
<source>The ratio is “{first}” divided by “{second}”.</source>
<translation>A razão é “{first}” dividido por “{second}”.</translation>
</message>
<message>
<source>Both come from one fit, made with SmallArea {version}, by {method}.</source>
<translation>Ambos vêm de um mesmo ajuste, produzido com o SmallArea {version}, usando {method}.</translation>
</message>
<message>
<source>The first was made with SmallArea {version}, by {method}.</source>
<translation>O primeiro foi produzido com o SmallArea {version}, usando {method}.</translation>
</message>
<message>
<source>The second was made with SmallArea {version}, by {method}, and is taken as independent of the first.</source>
<translation>O segundo foi produzido com o SmallArea {version}, usando {method}, e é considerado independente do primeiro.</translation>
</message>
<message>
<source>The covariates were {names}.</source>
<translation>As covariáveis foram {names}.</translation>
</message>
<message>
<source>The results were then averaged into larger areas, by the survey's weights.</source>
<translation>Em seguida, os resultados foram agregados em áreas maiores, segundo os pesos amostrais.</translation>
</message>
<message>
<source>The results were then transferred to other boundaries, by overlapping land area.</source>
<translation>Em seguida, os resultados foram transferidos para outros limites, segundo a superfície de sobreposição.</translation>
</message>
<message>
<source>Each new area was then given the results of the area that it is in.</source>
<translation>Em seguida, cada nova área recebeu os resultados da área em que se situa.</translation>
</message>
<message>
<source>The results were then averaged into larger areas.</source>
<translation>Em seguida, os resultados foram agregados, pela média, em áreas maiores.</translation>
</message>
<message>
<source>The results were then benchmarked to trusted figures.</source>
<translation>Em seguida, os resultados foram calibrados com valores de referência.</translation>
</message>
<message>
<source>The results were then transferred to other boundaries, by population.</source>
<translation>Em seguida, os resultados foram transferidos para outros limites, segundo a população.</translation>
</message>
<message>
<source>Age bands were then combined into one rate.</source>
<translation>Em seguida, as faixas etárias foram combinadas em uma única taxa.</translation>
</message>
<message>
<source>Estimates are posterior means, with {level:g}% credible limits from {draws} draws.</source>
<translation>As estimativas são médias a posteriori, com limites de credibilidade de {level:g}% obtidos de {draws} extrações.</translation>
</message>
<message>
<source>Errors and {level:g}% limits come from {draws} replicates.</source>
<translation>Os erros e os limites de {level:g}% vêm de {draws} réplicas.</translation>
</message>
<message>
<source>The {level:g}% limits come from each estimate's standard error.</source>
<translation>Os limites de {level:g}% vêm do erro padrão de cada estimativa.</translation>
</message>
<message>
<source>The estimates have no measure of their error.</source>
<translation>As estimativas não têm nenhuma medida do seu erro.</translation>
</message>
<message>
<source>A gap needs caution if its interval is over {caution:.3g} points wide, and is unreliable over {suppress:.3g}.</source>
<translation>Uma diferença exige cautela se a amplitude do seu intervalo passa de {caution:.3g} pontos, e não é confiável acima de {suppress:.3g}.</translation>
</message>
<message>
<source>A share of people or households is judged by its interval, not by its CV. It needs caution if that is over {caution:g} points wide, and is unreliable over {suppress:g}.</source>
<translation>Uma proporção de pessoas ou domicílios é avaliada pelo intervalo, e não pelo CV. Exige cautela se a amplitude passa de {caution:g} pontos, e não é confiável acima de {suppress:g}.</translation>
</message>
<message>
<source>Each result gets a flag no better than that of the less reliable of the two estimates compared.</source>
<translation>Nenhum resultado recebe uma marca melhor do que a da menos confiável das duas estimativas comparadas.</translation>
</message>
<message>
<source>Here every estimate is unreliable, since the model's computation was far from converging.</source>
<translation>Aqui nenhuma estimativa é confiável, pois o cálculo do modelo ficou longe de convergir.</translation>
</message>
<message>
<source>Here every estimate needs caution at least, since the model's errors can't be trusted.</source>
<translation>Aqui todas as estimativas exigem no mínimo cautela, pois os erros do modelo não são confiáveis.</translation>
</message>
<message>
<source>An estimate needs caution if its coefficient of variation (standard error divided by estimate) is above {caution:g}%, and is unreliable above {suppress:g}%.</source>
<translation>Uma estimativa exige cautela se o seu coeficiente de variação (erro padrão dividido pela estimativa) for superior a {caution:g}%, e não é confiável acima de {suppress:g}%.</translation>
</message>
<message>
<source>A gap needs caution if its standard error is above {caution:g}% of the size of the two estimates (the square root of the sum of their squares), and is unreliable above {suppress:g}%.</source>
<translation>Uma diferença exige cautela se o seu erro padrão for superior a {caution:g}% do tamanho das duas estimativas (a raiz quadrada da soma dos seus quadrados), e não é confiável acima de {suppress:g}%.</translation>
</message>
<message>
<source>It also needs caution under {cases_caution} cases, and is unreliable under {cases_suppress}.</source>
<translation>Também exige cautela com menos de {cases_caution} casos, e não é confiável com menos de {cases_suppress}.</translation>
</message>
<message>
<source>With fewer than {cases} clusters, it needs caution unless its standard error has {degrees} degrees of freedom, or more if the clusters are skewed.</source>
<translation>Com menos de {cases} conglomerados, exige cautela, a menos que o seu erro padrão tenha {degrees} graus de liberdade, ou mais se a distribuição dos conglomerados for assimétrica.</translation>
</message>
<message>
<source>A share of people or households is judged by the NCHS standard alone ({work}). It is unreliable under 30 effective cases, or if its interval is 30 points wide, or is over 5 points and 1.3 times the share.</source>
<translation>Uma proporção de pessoas ou domicílios é avaliada só pela norma do NCHS ({work}). Não é confiável com menos de 30 casos efetivos, ou se a amplitude do intervalo chega a 30 pontos, ou passa de 5 pontos e de 1,3 vez a proporção.</translation>
</message>
<message>
<source>That interval is Korn and Graubard's, at 95%. A share of 0 or 1, or one with under 8 degrees of freedom, needs caution.</source>
<translation>Esse intervalo é o de Korn e Graubard, a 95%. Uma proporção de 0 ou 1, ou com menos de 8 graus de liberdade, exige cautela.</translation>
</message>
<message>
<source>Checks</source>
<translation>Verificações</translation>
</message>
<message>
<source>Model checks</source>
<translation>Verificações do modelo</translation>
</message>
<message>
<source>Higher is better.</source>
<translation>Maior é melhor.</translation>
</message>
<message>
<source>Lower is better.</source>
<translation>Menor é melhor.</translation>
</message>
<message>
<source>Unit: {unit}.</source>
<translation>Unidade: {unit}.</translation>
</message>
<message>
<source>By {method}.</source>
<translation>Método: {method}.</translation>
</message>
<message>
<source>Intervals by area</source>
<translation>Intervalos por área</translation>
</message>
<message>
<source>What the model changed</source>
<translation>O que o modelo mudou</translation>
</message>
<message>
<source>Each household had a poverty line of its own.</source>
<translation>Cada domicílio teve uma linha de pobreza própria.</translation>
</message>
<message>
<source>The poverty line was {amount}, which is {share:g}% of the survey's median.</source>
<translation>A linha de pobreza foi {amount}, que corresponde a {share:g}% da mediana da pesquisa.</translation>
</message>
<message>
<source>The poverty line was {amount}.</source>
<translation>A linha de pobreza foi {amount}.</translation>
</message>
<message>
<source>Poverty</source>
<translation>Pobreza</translation>
</message>
<message>
<source>For an indicator's limits and maps, make a report of it.</source>
<translation>Para ver os limites e os mapas de um indicador, faça um relatório dele.</translation>
</message>
<message>
<source>Area</source>
<translation>Área</translation>
</message>
<message>
<source>All indicators by area</source>
<translation>Todos os indicadores por área</translation>
</message>
<message>
<source>Welfare is the survey's field “{outcome}”, and those below the line are poor.</source>
<translation>O bem-estar é o campo “{outcome}” da pesquisa, e são pobres os que estão abaixo da linha.</translation>
</message>
<message>
<source>The lines are in the field “{field}”.</source>
<translation>As linhas de pobreza estão no campo “{field}”.</translation>
</message>
<message>
<source>In all these areas together, the poverty rate is {rate}.</source>
<translation>No conjunto destas áreas, a taxa de pobreza é {rate}.</translation>
</message>
<message>
<source>The number of poor is {count}, out of {people}.</source>
<translation>O número de pobres é {count}, de um total de {people}.</translation>
</message>
<message>
<source>The number of poor is {count} ({level:g}% limits: {low} to {high}), out of {people}.</source>
<translation>O número de pobres é {count} (limites de {level:g}%: {low} a {high}), de um total de {people}.</translation>
</message>
<message>
<source>Note: {note}.</source>
<translation>Nota: {note}.</translation>
</message>
<message>
<source>To get limits for all areas together, estimate again without areas.</source>
<translation>Para obter limites para o conjunto das áreas, estime de novo sem áreas.</translation>
</message>
<message>
<source>For the number of poor, give each area's people as {population}, and estimate again.</source>
<translation>Para obter o número de pobres, informe os habitantes de cada área em {population} e estime de novo.</translation>
</message>
<message>
<source>Each row of the census counts as often as its field “{field}” says.</source>
<translation>Cada linha do censo conta tantas vezes quantas indica o seu campo “{field}”.</translation>
</message>
<message>
<source>Each row of the census counts once. If its rows are households, these figures count households and not people. To count people, choose the household's size as {weight}.</source>
<translation>Cada linha do censo conta uma vez. Se as linhas são domicílios, estes valores contam domicílios, e não pessoas. Para contar pessoas, escolha o tamanho do domicílio em {weight}.</translation>
</message>
<message>
<source>Indicator</source>
<translation>Indicador</translation>
</message>
<message>
<source>Lowest area</source>
<translation>Área de menor valor</translation>
</message>
<message>
<source>Median area</source>
<translation>Área mediana</translation>
</message>
<message>
<source>Highest area</source>
<translation>Área de maior valor</translation>
</message>
<message>
<source>Reliable, of {count}</source>
<translation>Confiáveis, de {count}</translation>
</message>
<message>
<source>Inequality and percentiles can't be averaged over areas.</source>
<translation>Não é possível tirar a média da desigualdade e dos percentis entre as áreas.</translation>
</message>
<message>
<source>A large area with a low rate can hold more of the poor than a small one with a high rate.</source>
<translation>Uma área grande com taxa baixa pode ter mais pobres do que uma pequena com taxa alta.</translation>
</message>
<message>
<source>Number of poor</source>
<translation>Número de pobres</translation>
</message>
<message>
<source>Where it is high, the poor are far below the line, or there are many of them.</source>
<translation>Onde é alto, os pobres estão muito abaixo da linha, ou são muitos.</translation>
</message>
<message>
<source>{rank:g}% have less than this.</source>
<translation>{rank:g}% têm menos do que este valor.</translation>
</message>
<message>
<source>The share that is poor (headcount ratio, FGT0).</source>
<translation>A proporção de pobres (incidência, FGT0).</translation>
</message>
<message>
<source>Average income or consumption.</source>
<translation>Rendimento ou consumo médio.</translation>
</message>
<message>
<source>The mean shortfall from the line, as a share of it. Those above it count as 0 (FGT1).</source>
<translation>A distância média até a linha, como proporção dela. Os que estão acima dela contam como 0 (FGT1).</translation>
</message>
<message>
<source>The mean of the squared shortfalls, so the poorest count most (FGT2).</source>
<translation>A média dos quadrados das distâncias até a linha, de modo que os mais pobres contam mais (FGT2).</translation>
</message>
<message>
<source>Inequality, from 0 (all equal) to 100.</source>
<translation>Desigualdade, de 0 (todos iguais) a 100.</translation>
</message>
<message>
<source>The richest fifth's total, divided by the poorest fifth's.</source>
<translation>O total do quinto mais rico, dividido pelo do quinto mais pobre.</translation>
</message>
<message>
<source>Sampling errors</source>
<translation>Erros amostrais</translation>
</message>
<message>
<source>Predictions for data that were left out</source>
<translation>Predições para os dados deixados de fora</translation>
</message>
<message>
<source>Limit for caution</source>
<translation>Limite de cautela</translation>
</message>
<message>
<source>Sample size</source>
<translation>Tamanho da amostra</translation>
</message>
<message>
<source>CVs should fall as samples grow, so a very small sample with a low direct CV probably has too small an error.</source>
<translation>Os CVs devem cair à medida que as amostras crescem, por isso uma amostra muito pequena com CV direto baixo provavelmente tem um erro pequeno demais.</translation>
</message>
<message>
<source>CVs by sample size</source>
<translation>CVs por tamanho da amostra</translation>
</message>
<message>
<source>Smoothed standard error</source>
<translation>Erro padrão suavizado</translation>
</message>
<message>
<source>Raw standard error</source>
<translation>Erro padrão bruto</translation>
</message>
<message>
<source>The points should scatter around the line, or below it where clusters are few: the model trusts those far above it too much.</source>
<translation>Os pontos devem espalhar-se em torno da linha, ou abaixo dela onde há poucos conglomerados: o modelo confia demais nos que estão muito acima dela.</translation>
</message>
<message>
<source>Raw against smoothed variances, as standard errors</source>
<translation>Variâncias brutas em relação às suavizadas, como erros padrão</translation>
</message>
<message>
<source>Within its 95% range</source>
<translation>Dentro da sua faixa de 95%</translation>
</message>
<message>
<source>Outside it</source>
<translation>Fora dela</translation>
</message>
<message>
<source>Predicted without these data</source>
<translation>Predição sem estes dados</translation>
</message>
<message>
<source>The points should follow the line, with about 1 in 20 outside its range; here {outside} of {count} are.</source>
<translation>Os pontos devem seguir a linha, com cerca de 1 em 20 fora da sua faixa; aqui são {outside} de {count}.</translation>
</message>
<message>
<source>The last round, left out</source>
<translation>A última rodada, deixada de fora</translation>
</message>
<message>
<source>Areas, left out</source>
<translation>Áreas deixadas de fora</translation>
</message>
<message>
<source>The fit has more rows than Excel can hold. Save the long table as a CSV file.</source>
<translation>O ajuste tem mais linhas do que o Excel comporta. Salve a tabela longa como arquivo CSV.</translation>
</message>
<message>
<source>Contents</source>
<translation>Conteúdo</translation>
</message>
<message>
<source>All indicators</source>
<translation>Todos os indicadores</translation>
</message>
<message>
<source>Notes</source>
<translation>Notas</translation>
</message>
<message>
<source>Every indicator's estimate, side by side</source>
<translation>As estimativas de todos os indicadores, lado a lado</translation>
</message>
<message>
<source>How to read the figures, and the method</source>
<translation>Como ler os valores, e o método</translation>
</message>
<message>
<source>Sheet</source>
<translation>Planilha</translation>
</message>
<message>
<source>How to read this atlas</source>
<translation>Como ler este atlas</translation>
</message>
<message>
<source>References</source>
<translation>Referências</translation>
</message>
<message>
<source>Each indicator's own sheet has its limits.</source>
<translation>Os limites estão na planilha de cada indicador.</translation>
</message>
<message>
<source>Direct survey estimates</source>
<translation>Estimativas diretas da pesquisa</translation>
</message>
<message>
<source>Model-based estimates</source>
<translation>Estimativas por modelo</translation>
</message>
<message>
<source>{time} (projected)</source>
<translation>{time} (projeção)</translation>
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
<translation>Contagem</translation>
</message>
<message>
<source>Cases in the sample</source>
<translation>Casos na amostra</translation>
</message>
<message>
<source>Note</source>
<translation>Nota</translation>
</message>
<message>
<source>Overall</source>
<translation>Geral</translation>
</message>
<message>
<source>Parent area</source>
<translation>Área superior</translation>
</message>
<message>
<source>Area name</source>
<translation>Nome da área</translation>
</message>
<message>
<source>Area id</source>
<translation>ID da área</translation>
</message>
<message>
<source>Level</source>
<translation>Nível</translation>
</message>
<message>
<source>Differences between areas</source>
<translation>Diferenças entre áreas</translation>
</message>
<message>
<source>Bias: Brown's regression</source>
<translation>Viés: regressão de Brown</translation>
</message>
<message>
<source>Residuals of households</source>
<translation>Resíduos dos domicílios</translation>
</message>
<message>
<source>Residuals of clusters</source>
<translation>Resíduos dos conglomerados</translation>
</message>
<message>
<source>Residuals of the areas' groups and times</source>
<translation>Resíduos dos grupos e períodos das áreas</translation>
</message>
<message>
<source>Residuals of areas</source>
<translation>Resíduos das áreas</translation>
</message>
<message>
<source>Residuals of larger areas</source>
<translation>Resíduos das áreas maiores</translation>
</message>
<message>
<source>{category} among {others}</source>
<translation>{category} entre {others}</translation>
</message>
<message>
<source>These {count} residuals show how far each area's data are from what the covariates predict.</source>
<translation>Estes {count} resíduos mostram quanto os dados de cada área se afastam do que as covariáveis preveem.</translation>
</message>
<message>
<source>These {count} residuals show what the covariates and the larger units leave unexplained. Each dot is the mean of at least three.</source>
<translation>Estes {count} resíduos mostram o que as covariáveis e as unidades maiores não explicam. Cada ponto é a média de pelo menos três.</translation>
</message>
<message>
<source>This model does not need them to be normal.</source>
<translation>Este modelo não exige que sejam normais.</translation>
</message>
<message>
<source>Areas with fewer than {least} respondents are left out ({count}).</source>
<translation>As áreas com menos de {least} entrevistados ficam de fora ({count}).</translation>
</message>
<message>
<source>These areas have the largest residuals, so check their data and covariates: {areas}.</source>
<translation>Estas áreas têm os maiores resíduos, por isso verifique os seus dados e covariáveis: {areas}.</translation>
</message>
<message>
<source>The model's spatial effect expects neighbours to be similar, so a high Moran's I is not a problem.</source>
<translation>O efeito espacial do modelo pressupõe que as áreas vizinhas sejam semelhantes, por isso um I de Moran alto não é problema.</translation>
</message>
<message>
<source>Normal residuals stay in the grey band. A curve means skewness, an S shape means heavy tails, and a few far dots are outliers.</source>
<translation>Resíduos normais ficam na faixa cinza. Uma curva indica assimetria, uma forma em S indica caudas pesadas, e alguns pontos distantes são valores atípicos.</translation>
</message>
<message>
<source>Q-Q plot</source>
<translation>Gráfico Q-Q</translation>
</message>
<message>
<source>The bars should follow the normal curve, with no long tail on one side and no second peak.</source>
<translation>As barras devem seguir a curva normal, sem cauda longa de um lado e sem um segundo pico.</translation>
</message>
<message>
<source>Density</source>
<translation>Densidade</translation>
</message>
<message>
<source>The line joins mean residuals and should stay in the grey band: a bend means that a covariate needs a curve or another scale.</source>
<translation>A linha une os resíduos médios e deve ficar na faixa cinza: uma curvatura significa que uma covariável precisa de uma curva ou de outra escala.</translation>
</message>
<message>
<source>The line joins mean residuals and should stay in the grey band: a slope means that small and large samples differ in level.</source>
<translation>A linha une os resíduos médios e deve ficar na faixa cinza: uma inclinação significa que as amostras pequenas e as grandes diferem em nível.</translation>
</message>
<message>
<source>Residual plot</source>
<translation>Gráfico de resíduos</translation>
</message>
<message>
<source>The line should stay in the grey band: where it is higher, residuals spread more than the model allows, and limits are too narrow.</source>
<translation>A linha deve ficar na faixa cinza: onde está mais alta, os resíduos se dispersam mais do que o modelo admite, e os limites são estreitos demais.</translation>
</message>
<message>
<source>Scale-location plot</source>
<translation>Gráfico de escala-locação</translation>
</message>
<message>
<source>The blue line's slope is Moran's I: if it rises, neighbours share what the covariates miss.</source>
<translation>A inclinação da linha azul é o I de Moran: se ela sobe, as áreas vizinhas têm em comum o que as covariáveis não captam.</translation>
</message>
<message>
<source>Moran plot</source>
<translation>Diagrama de Moran</translation>
</message>
<message>
<source>Without bias, the blue regression line stays in the grey band, which is as steep as the black line of equality or somewhat steeper.</source>
<translation>Sem viés, a linha de regressão azul fica na faixa cinza, que é tão inclinada quanto a linha preta de igualdade, ou um pouco mais.</translation>
</message>
<message>
<source>Direct against model estimates</source>
<translation>Estimativas diretas em relação às do modelo</translation>
</message>
<message>
<source>Check this</source>
<translation>Verifique isto</translation>
</message>
<message>
<source>Statistic</source>
<translation>Estatística</translation>
</message>
<message>
<source>How to read it</source>
<translation>Como interpretar</translation>
</message>
<message>
<source>A p under {limit:g} means that the residuals are not normal. With thousands of residuals, use the Q-Q plot to see whether this matters.</source>
<translation>Um p abaixo de {limit:g} significa que os resíduos não são normais. Com milhares de resíduos, use o gráfico Q-Q para ver se isso importa.</translation>
</message>
<message>
<source>A p under {limit:g} means that areas differ beyond their covariates, and so need effects of their own.</source>
<translation>Um p abaixo de {limit:g} significa que as áreas diferem além das suas covariáveis, e por isso precisam de efeitos próprios.</translation>
</message>
<message>
<source>Skewness</source>
<translation>Assimetria</translation>
</message>
<message>
<source>It is 0 if normal, and positive if the upper tail is longer.</source>
<translation>É 0 na distribuição normal, e positiva se a cauda superior for mais longa.</translation>
</message>
<message>
<source>Kurtosis</source>
<translation>Curtose</translation>
</message>
<message>
<source>It is 3 if normal, and higher if the tails are heavy.</source>
<translation>É 3 na distribuição normal, e maior se as caudas forem pesadas.</translation>
</message>
<message>
<source>Normality (Shapiro-Wilk)</source>
<translation>Normalidade (Shapiro-Wilk)</translation>
</message>
<message>
<source>Normality (Jarque-Bera)</source>
<translation>Normalidade (Jarque-Bera)</translation>
</message>
<message>
<source>Furthest area (Grubbs)</source>
<translation>Área mais afastada (Grubbs)</translation>
</message>
<message>
<source>A p under {limit:g} means that an area's residual is larger than chance explains.</source>
<translation>Um p abaixo de {limit:g} significa que o resíduo de uma área é maior do que o acaso explica.</translation>
</message>
<message>
<source>Curvature (RESET)</source>
<translation>Curvatura (RESET)</translation>
</message>
<message>
<source>A p under {limit:g} means that the residuals bend as the prediction rises.</source>
<translation>Um p abaixo de {limit:g} significa que os resíduos formam uma curva à medida que a predição aumenta.</translation>
</message>
<message>
<source>Equal spread (Breusch-Pagan)</source>
<translation>Dispersão constante (Breusch-Pagan)</translation>
</message>
<message>
<source>A p under {limit:g} means that the spread rises or falls along the scale-location plot.</source>
<translation>Um p abaixo de {limit:g} significa que a dispersão aumenta ou diminui ao longo do gráfico de escala-locação.</translation>
</message>
<message>
<source>Moran's I</source>
<translation>I de Moran</translation>
</message>
<message>
<source>A p under {limit:g} means that neighbours are similar. A spatial model can use this.</source>
<translation>Um p abaixo de {limit:g} significa que as áreas vizinhas são semelhantes. Um modelo espacial pode aproveitar isso.</translation>
</message>
<message>
<source>Variance between areas (F)</source>
<translation>Variância entre áreas (F)</translation>
</message>
<message>
<source>Variance between areas (Q)</source>
<translation>Variância entre áreas (Q)</translation>
</message>
<message>
<source>Adjusted R2</source>
<translation>R2 ajustado</translation>
</message>
<message>
<source>It is the share of the differences between direct estimates that the covariates explain.</source>
<translation>É a proporção das diferenças entre as estimativas diretas que as covariáveis explicam.</translation>
</message>
<message>
<source>Fay-Herriot's adjusted R2</source>
<translation>R2 ajustado de Fay-Herriot</translation>
</message>
<message>
<source>It is the share of the true differences that they explain, after sampling error is removed.</source>
<translation>É a proporção das diferenças verdadeiras que elas explicam, depois de retirado o erro amostral.</translation>
</message>
<message>
<source>Intercept</source>
<translation>Intercepto</translation>
</message>
<message>
<source>It is near 0 if the slope is near 1 and there is no bias.</source>
<translation>Fica perto de 0 se a inclinação estiver perto de 1 e não houver viés.</translation>
</message>
<message>
<source>Slope</source>
<translation>Inclinação</translation>
</message>
<message>
<source>It is 1 without bias, or higher where the model estimates use the areas' own samples.</source>
<translation>É 1 sem viés, ou maior quando as estimativas do modelo usam as amostras das próprias áreas.</translation>
</message>
<message>
<source>Bias (F)</source>
<translation>Viés (F)</translation>
</message>
<message>
<source>A p under {limit:g} means that the estimates are too high, too low, too similar or too far apart.</source>
<translation>Um p abaixo de {limit:g} significa que as estimativas são altas demais, baixas demais, semelhantes demais ou dispersas demais.</translation>
</message>
<message>
<source>Expected if normal</source>
<translation>Esperado sob normalidade</translation>
</message>
<message>
<source>Standardised residual</source>
<translation>Resíduo padronizado</translation>
</message>
<message>
<source>Square root of the residual's size</source>
<translation>Raiz quadrada do resíduo absoluto</translation>
</message>
<message>
<source>Residual of the area</source>
<translation>Resíduo da área</translation>
</message>
<message>
<source>Mean residual of its neighbours</source>
<translation>Resíduo médio dos seus vizinhos</translation>
</message>
<message>
<source>Prediction of the covariates, on the model's scale</source>
<translation>Predição das covariáveis, na escala do modelo</translation>
</message>
<message>
<source>Sampling error, on the model's scale</source>
<translation>Erro amostral, na escala do modelo</translation>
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
<translation>Média das suas áreas</translation>
</message>
<message>
<source>Difference</source>
<translation>Diferença</translation>
</message>
<message>
<source>Each parent's areas, averaged by population, should agree with its direct estimate within the errors. That checks the parents' levels, not the differences inside them.</source>
<translation>A média das áreas de cada área superior, ponderada pela população, deve concordar com a sua estimativa direta dentro dos erros. Isso verifica o nível das áreas superiores, não as diferenças dentro delas.</translation>
</message>
<message>
<source>These figures are for all groups together. Where the data hold no such figure, it is empty.</source>
<translation>Estes valores são de todos os grupos juntos. Se os dados não têm esse valor, ele fica vazio.</translation>
</message>
<message>
<source>Parameter</source>
<translation>Parâmetro</translation>
</message>
<message>
<source>overall level</source>
<translation>nível geral</translation>
</message>
<message>
<source>spread between areas</source>
<translation>dispersão entre áreas</translation>
</message>
<message>
<source>spatial share of that spread</source>
<translation>parcela espacial dessa dispersão</translation>
</message>
<message>
<source>correlation between neighbours</source>
<translation>correlação entre áreas vizinhas</translation>
</message>
<message>
<source>correlation within clusters</source>
<translation>correlação dentro dos conglomerados</translation>
</message>
<message>
<source>urban minus rural</source>
<translation>urbano menos rural</translation>
</message>
<message>
<source>On the model's own scale.</source>
<translation>Na escala do próprio modelo.</translation>
</message>
<message>
<source>Largest R-hat</source>
<translation>Maior R-hat</translation>
</message>
<message>
<source>Near 1 when the sampler's chains agree.</source>
<translation>Próximo de 1 quando as cadeias do amostrador concordam.</translation>
</message>
<message>
<source>Fewest effective draws of an area</source>
<translation>Menor número de extrações efetivas de uma área</translation>
</message>
<message>
<source>A few hundred or more give stable limits.</source>
<translation>Algumas centenas ou mais dão limites estáveis.</translation>
</message>
<message>
<source>Fewest effective draws in the tails</source>
<translation>Menor número de extrações efetivas nas caudas</translation>
</message>
<message>
<source>The limits depend on these.</source>
<translation>Os limites dependem delas.</translation>
</message>
<message>
<source>Divergences</source>
<translation>Divergências</translation>
</message>
<message>
<source>Steps that the sampler could not follow. They should be rare.</source>
<translation>Passos que o amostrador não conseguiu seguir. Devem ser raros.</translation>
</message>
<message>
<source>{count} entries, in the fit's file</source>
<translation>{count} entradas, no arquivo do ajuste</translation>
</message>
<message>
<source>Web pages need the Python package jinja2.</source>
<translation>As páginas web precisam do pacote Python jinja2.</translation>
</message>
<message>
<source>Of {total} areas, the {count} with the lowest change and the {count} with the highest change are shown.</source>
<translation>De {total} áreas, são mostradas as {count} com a menor variação e as {count} com a maior variação.</translation>
</message>
<message>
<source>Do not publish: the model's computation did not converge.</source>
<translation>Não publique: o cálculo do modelo não convergiu.</translation>
</message>
<message>
<source>Check the input before you publish: it may have been misread.</source>
<translation>Verifique os dados de entrada antes de publicar: podem ter sido mal lidos.</translation>
</message>
<message>
<source>Not ready to publish: these estimates have no measure of their error.</source>
<translation>Ainda não publicável: estas estimativas não têm medida de erro.</translation>
</message>
<message>
<source>Check the model before you publish: it disagrees with the survey.</source>
<translation>Verifique o modelo antes de publicar: ele diverge da pesquisa.</translation>
</message>
<message>
<source>Most of these estimates are too uncertain to publish.</source>
<translation>A maioria destas estimativas é incerta demais para ser publicada.</translation>
</message>
<message>
<source>Every estimate is precise enough to publish.</source>
<translation>Todas as estimativas têm precisão suficiente para publicação.</translation>
</message>
<message>
<source>Most estimates are precise enough to publish; the others are flagged.</source>
<translation>A maioria das estimativas tem precisão suficiente para publicação; as demais estão assinaladas.</translation>
</message>
<message>
<source>These estimates can be published only with caution.</source>
<translation>Estas estimativas só podem ser publicadas com cautela.</translation>
</message>
<message>
<source>Before it was aggregated or adjusted: {finding}</source>
<translation>Antes de ser agregado ou corrigido: {finding}</translation>
</message>
<message>
<source>Of {total} areas, {publish} can be published, {caution} need caution and {suppress} should be withheld.</source>
<translation>De {total} áreas, {publish} podem ser publicadas, {caution} exigem cautela e {suppress} devem ser suprimidas.</translation>
</message>
<message>
<source>The estimates that are not withheld run from {low} to {high}.</source>
<translation>As estimativas não omitidas vão de {low} a {high}.</translation>
</message>
<message>
<source>The estimates run from {low} to {high}.</source>
<translation>As estimativas vão de {low} a {high}.</translation>
</message>
<message>
<source>The data describe only the parent areas. Differences inside a parent come from the model.</source>
<translation>Os dados descrevem apenas as áreas superiores. As diferenças dentro de uma área superior vêm do modelo.</translation>
</message>
<message>
<source>Areas with no direct estimate: {count}. Some clusters have no area, and are used only for their parent.</source>
<translation>Áreas sem estimativa direta: {count}. Alguns conglomerados não têm área, e são usados só para a sua área superior.</translation>
</message>
<message>
<source>Areas estimated only by the model, with no direct estimate: {count}.</source>
<translation>Áreas estimadas só pelo modelo, sem estimativa direta: {count}.</translation>
</message>
<message>
<source>In the typical sampled area, the model's standard error is {percent:.0f}% of the direct estimate's.</source>
<translation>Na área típica com amostra, o erro padrão do modelo equivale a {percent:.0f}% do erro padrão da estimativa direta.</translation>
</message>
<message>
<source>The model and the direct estimate differ by more than their errors in {apart} of {count} areas.</source>
<translation>O modelo e a estimativa direta diferem mais do que os seus erros em {apart} de {count} áreas.</translation>
</message>
<message>
<source>Brown's regression suggests a bias. In the sampled areas, the model's estimates average {model} and the direct ones {direct}. Its slope is {slope:.2f}.</source>
<translation>A regressão de Brown sugere um viés. Nas áreas com amostra, a média das estimativas do modelo é {model}, e a das diretas, {direct}. Sua inclinação é {slope:.2f}.</translation>
</message>
<message>
<source>Areas clearly above {neutral:g}: {above}. Clearly below: {below}. No clear difference: {unclear}.</source>
<translation>Áreas claramente acima de {neutral:g}: {above}. Claramente abaixo: {below}. Sem diferença clara: {unclear}.</translation>
</message>
<message>
<source>The plot can't be saved as {name}. End its name in .png, .svg or .pdf.</source>
<translation>Não é possível salvar o gráfico como {name}. Termine o nome com .png, .svg ou .pdf.</translation>
</message>
<message>
<source>Before</source>
<translation>Antes</translation>
</message>
<message>
<source>After</source>
<translation>Depois</translation>
</message>
<message>
<source>Weight</source>
<translation>Peso</translation>
</message>
<message>
<source>Rows</source>
<translation>Linhas</translation>
</message>
<message>
<source>Weight before</source>
<translation>Peso antes</translation>
</message>
<message>
<source>Weight after</source>
<translation>Peso depois</translation>
</message>
<message>
<source>Factor on the weight</source>
<translation>Fator aplicado ao peso</translation>
</message>
<message>
<source>All rows</source>
<translation>Todas as linhas</translation>
</message>
<message>
<source>No parent has both a target and an estimate for each of its areas. Benchmark a model's fit.</source>
<translation>Nenhuma área superior tem ao mesmo tempo um valor de referência e uma estimativa para cada uma das suas áreas. Calibre o ajuste de um modelo.</translation>
</message>
<message>
<source>The fit has no estimates at these times of the figures: {foreign}. Its times are {times}.</source>
<translation>O ajuste não tem estimativas nestes períodos dos valores de referência: {foreign}. Os seus períodos são {times}.</translation>
</message>
<message>
<source>This fit does not hold the size of each group in each area, so it can't match figures by group. Benchmark a Bayesian model that was fitted with the population by group.</source>
<translation>Este ajuste não guarda o tamanho de cada grupo em cada área, por isso não pode atingir valores de referência por grupo. Calibre um modelo bayesiano ajustado com a população por grupo.</translation>
</message>
<message>
<source>They change only indirectly, through the draws of the other areas.</source>
<translation>Só mudam indiretamente, por meio das extrações das outras áreas.</translation>
</message>
<message>
<source>They stay as they were.</source>
<translation>Ficam como estavam.</translation>
</message>
<message>
<source>These have no target: {parents}.</source>
<translation>Estas não têm valor de referência: {parents}.</translation>
</message>
<message>
<source>These lack people, or an estimate for some of their areas: {parents}.</source>
<translation>Estas não têm população, ou não têm estimativa para algumas das suas áreas: {parents}.</translation>
</message>
<message>
<source>The targets of {parents} equal {values} per person. A share must be strictly between 0 and 1, and a rate above 0. Correct them, or empty them to leave those areas as they are.</source>
<translation>Os valores de referência de {parents} equivalem a {values} por pessoa. Uma proporção deve ficar estritamente entre 0 e 1, e uma taxa, acima de 0. Corrija-os, ou deixe-os vazios para manter essas áreas como estão.</translation>
</message>
<message>
<source>“{name}” is benchmarked for all groups together. Its groups are left out of the new fit.</source>
<translation>“{name}” é calibrado para todos os grupos juntos. Os seus grupos ficam fora do novo ajuste.</translation>
</message>
<message>
<source>The targets are matched by the unweighted mean of the age bands, which is not the rate of all ages together. To benchmark to such a rate, estimate again with the population by band.</source>
<translation>Os valores de referência são atingidos pela média simples das faixas etárias, que não é a taxa de todas as idades juntas. Para calibrar por uma taxa assim, estime de novo com a população por faixa.</translation>
</message>
<message>
<source>For the chance that these areas meet a target, average the fit of all times first.</source>
<translation>Para obter a probabilidade de estas áreas atingirem uma meta, tire antes a média do ajuste de todos os períodos.</translation>
</message>
<message>
<source>The fit holds no population or survey weights. Choose the population field.</source>
<translation>O ajuste não contém população nem pesos amostrais. Escolha o campo de população.</translation>
</message>
<message>
<source>No population field was chosen, so areas are weighted by their survey weights. Choose a population field if you have one.</source>
<translation>Nenhum campo de população foi escolhido, por isso as áreas são ponderadas pelos seus pesos amostrais. Escolha um campo de população, se tiver um.</translation>
</message>
<message>
<source>The fit holds no population for these areas, so they are left out of the averages: {areas}. Choose a population field if you have one.</source>
<translation>O ajuste não contém população para estas áreas, por isso elas ficam fora das médias: {areas}. Escolha um campo de população, se tiver um.</translation>
</message>
<message>
<source>The field “{field}” gives the population at every time.</source>
<translation>O campo “{field}” dá a população em todos os períodos.</translation>
</message>
<message>
<source>The fit's own population varies over time. To use that, leave this field empty.</source>
<translation>A população do próprio ajuste varia no tempo. Para usá-la, deixe este campo em branco.</translation>
</message>
<message>
<source>The fit holds no population by group, so only all groups together are aggregated.</source>
<translation>O ajuste não contém população por grupo, por isso só se agregam todos os grupos juntos.</translation>
</message>
<message>
<source>Areas without a sample have no survey weight, and are left out of the averages ({count}): {areas}.</source>
<translation>As áreas sem amostra não têm peso amostral e ficam fora das médias ({count}): {areas}.</translation>
</message>
<message>
<source>These can't be averaged over areas: {names}. Estimate them for the larger areas directly.</source>
<translation>Não é possível tirar a média destes indicadores entre áreas: {names}. Estime-os diretamente para as áreas maiores.</translation>
</message>
<message>
<source>{count} of the estimates averaged have no measured error. The new errors are rough, or unknown.</source>
<translation>{count} das estimativas usadas na média não têm erro medido. Os novos erros são aproximados ou desconhecidos.</translation>
</message>
<message>
<source>Direct estimates were averaged as if their errors were independent, with repaired errors in place of zeros. For the design's own errors, run {tool} with the larger areas as the area field.</source>
<translation>A média das estimativas diretas foi calculada como se os seus erros fossem independentes, com erros corrigidos no lugar dos zeros. Para obter os erros do próprio plano amostral, execute {tool} com as áreas maiores como campo de área.</translation>
</message>
<message>
<source>The fit has no joint draws, so errors are taken as independent and may come out too small.</source>
<translation>O ajuste não tem extrações conjuntas, por isso os erros são tratados como independentes e podem ficar pequenos demais.</translation>
</message>
<message>
<source>There are no people, or no estimates, to average in these areas: {areas}. Their results are empty.</source>
<translation>Não há população, ou não há estimativas, para calcular a média nestas áreas: {areas}. Os seus resultados ficam vazios.</translation>
</message>
<message>
<source>Areas without an estimate were left out of these parents: {areas}. The field “note” gives the share covered.</source>
<translation>As áreas sem estimativa foram excluídas destas áreas superiores: {areas}. O campo “note” dá a proporção coberta.</translation>
</message>
<message>
<source>The survey gives little information on how much areas differ beyond the covariates, so the width of the limits depends largely on the model's assumptions. Larger areas or more clusters would help.</source>
<translation>A pesquisa dá pouca informação sobre quanto as áreas diferem além das covariáveis, por isso a largura dos limites depende em grande parte das suposições do modelo. Áreas maiores ou mais conglomerados ajudariam.</translation>
</message>
<message>
<source>The bands {labels} must follow each other without gap or overlap, named like 15-19 (years, for fertility) or like 0m and 1-2m (months, for mortality).</source>
<translation>As faixas {labels} devem suceder-se sem lacunas nem sobreposições, com nomes como 15-19 (anos, para a fecundidade) ou como 0m e 1-2m (meses, para a mortalidade).</translation>
</message>
<message>
<source>Post-neonatal mortality needs the bands of infant mortality, but the fit has {labels}.</source>
<translation>A mortalidade pós-neonatal precisa das faixas da mortalidade infantil, mas o ajuste tem {labels}.</translation>
</message>
<message>
<source>Post-neonatal mortality</source>
<translation>Mortalidade pós-neonatal</translation>
</message>
<message>
<source>The fit has no groups by “{field}”. Estimate again with that field as a group.</source>
<translation>O ajuste não tem grupos por “{field}”. Estime de novo com esse campo como grupo.</translation>
</message>
<message>
<source>“{name}” has no estimates by age band in this fit.</source>
<translation>“{name}” não tem estimativas por faixa etária neste ajuste.</translation>
</message>
<message>
<source>Some bands have more deaths than exposure, as small samples can. They count as 100%.</source>
<translation>Algumas faixas têm mais óbitos do que exposição, o que pode ocorrer em amostras pequenas. Contam como 100%.</translation>
</message>
<message>
<source>{count} rows have no events, so their rate is 0 and its error is not measured: {areas}. Keep them for a Bayesian model, which uses them as data. Leaving them out would overstate the rates.</source>
<translation>{count} linhas não têm eventos, por isso a sua taxa é 0 e o erro não é medido: {areas}. Mantenha-as para um modelo bayesiano, que as usa como dados. Retirá-las superestimaria as taxas.</translation>
</message>
<message>
<source>These areas lack an estimate for some band, so their rate is unknown: {areas}.</source>
<translation>Estas áreas não têm estimativa para alguma faixa, por isso a sua taxa é desconhecida: {areas}.</translation>
</message>
<message>
<source>The bands' errors are taken as independent. They share clusters, so this error may be too small.</source>
<translation>Os erros das faixas são tratados como independentes. Como elas têm conglomerados em comum, este erro pode ser pequeno demais.</translation>
</message>
<message>
<source>“{table}” names none of the fit's indicators: {names}. Name them in a field “indicator”, or give each a field of its own name.</source>
<translation>“{table}” não cita nenhum dos indicadores do ajuste: {names}. Indique-os em um campo “indicator”, ou dê a cada um um campo com o seu nome.</translation>
</message>
<message>
<source>These indicators have no figures, or don't add up over areas, so they stay as they were: {names}.</source>
<translation>Estes indicadores não têm valores de referência, ou não se somam entre áreas, por isso ficam como estavam: {names}.</translation>
</message>
<message>
<source>Only “{name}” is benchmarked. Benchmark the new fit again for each other indicator.</source>
<translation>Só “{name}” é calibrado. Calibre de novo o novo ajuste para cada um dos outros indicadores.</translation>
</message>
<message>
<source>“{name}” does not add up over areas, so it can't be benchmarked.</source>
<translation>“{name}” não é aditivo entre áreas, por isso não pode ser calibrado.</translation>
</message>
<message>
<source>A change can't be benchmarked. Benchmark the fit of all times, then take the change.</source>
<translation>Uma variação não pode ser calibrada com valores de referência. Calibre o ajuste de todos os períodos e depois calcule a variação.</translation>
</message>
<message>
<source>{option} needs a group field with the same name in the fit and in “{table}”. The fit's are: {fields}. Rename the table's field, or estimate again by group.</source>
<translation>{option} precisa de um campo de grupo com o mesmo nome no ajuste e em “{table}”. Os do ajuste são: {fields}. Renomeie o campo da tabela ou estime novamente por grupo.</translation>
</message>
<message>
<source>The categories are adjusted together, so that they still add up to 1. Figures were read for: {names}.</source>
<translation>As categorias são corrigidas em conjunto, para que continuem somando 1. Foram lidos valores de referência para: {names}.</translation>
</message>
<message>
<source>That method can't match several sets of totals or categories at once. Choose the automatic method.</source>
<translation>Esse método não atinge vários conjuntos de totais ou categorias ao mesmo tempo. Escolha o método automático.</translation>
</message>
<message>
<source>The estimates already add up to these figures. If they are this fit's own sums, they add no information, and benchmarking to them only distorts its limits. Choose direct estimates or published figures.</source>
<translation>As estimativas já somam estes valores. Se são as somas deste mesmo ajuste, não acrescentam informação, e calibrar por elas só distorce os seus limites. Escolha estimativas diretas ou valores publicados.</translation>
</message>
<message>
<source>The largest change is in {parent}: from {before:.4g} to a target of {target:.4g}.</source>
<translation>A maior mudança ocorre em {parent}: de {before:.4g} para um valor de referência de {target:.4g}.</translation>
</message>
<message>
<source>The targets of {parents} are over three standard errors from the estimates. Check that both measure the same thing, in the same unit and year.</source>
<translation>Os valores de referência de {parents} estão a mais de três erros padrão das estimativas. Verifique se ambos medem a mesma coisa, na mesma unidade e no mesmo ano.</translation>
</message>
<message>
<source>Matching all the figures at once moved estimates of these areas by over three standard errors: {areas}. Check the figures against each other.</source>
<translation>Atingir todos os valores de referência ao mesmo tempo deslocou as estimativas destas áreas em mais de três erros padrão: {areas}. Confira os valores entre si.</translation>
</message>
<message>
<source>The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes their sampling error on to every area. If they come from another survey, say so in {source}: each is then weighted by its standard error. Otherwise benchmark to larger areas.</source>
<translation>Os valores de referência de {parents} são imprecisos, com um CV de até {cv:.0%}, e atingi-los exatamente transfere o seu erro amostral para todas as áreas. Se vêm de outra pesquisa, indique isso em {source}: cada um é então ponderado pelo seu erro padrão. Caso contrário, calibre por áreas maiores.</translation>
</message>
<message>
<source>The targets of {parents} are imprecise, with a CV of up to {cv:.0%}, and matching them exactly passes their sampling error on to every area. Benchmark to larger areas, or not at all.</source>
<translation>Os valores de referência de {parents} são imprecisos, com um CV de até {cv:.0%}, e atingi-los exatamente transfere o seu erro amostral para todas as áreas. Calibre por áreas maiores, ou não calibre.</translation>
</message>
<message>
<source>The targets of {parents} are taken as exact, which narrows their areas' limits. That suits a census; for a survey's figures, use their standard errors.</source>
<translation>Os valores de referência de {parents} são tratados como exatos, o que estreita os limites das suas áreas. Isso convém a um censo; para valores de uma pesquisa, use os seus erros padrão.</translation>
</message>
<message>
<source>That method is for shares, and this indicator is not a share. Choose the automatic method.</source>
<translation>Esse método é para proporções, e este indicador não é uma proporção. Escolha o método automático.</translation>
</message>
<message>
<source>With this method, {parent} can't reach {target:.4g} while every area keeps a possible value. Choose the automatic method, or check the target.</source>
<translation>Com este método, {parent} não consegue chegar a {target:.4g} mantendo um valor possível em todas as áreas. Escolha o método automático ou verifique o valor de referência.</translation>
</message>
<message>
<source>Figures from another survey can be used only if the fit and every target have a standard error.</source>
<translation>Os valores de outra pesquisa só podem ser usados se o ajuste e todos os valores de referência tiverem erro padrão.</translation>
</message>
<message>
<source>Only about {count:.0f} of {draws} draws agree with the targets. Estimate again with more draws, benchmark to fewer parents, or match the targets exactly.</source>
<translation>Só cerca de {count:.0f} de {draws} extrações concordam com os valores de referência. Estime de novo com mais extrações, calibre com menos áreas superiores ou reproduza exatamente os valores de referência.</translation>
</message>
<message>
<source>“{text}” can't be read as class limits. Give up to {most} numbers with semicolons between them and no thousands separator, such as 0.1;0.2;0.3.</source>
<translation>Não é possível ler “{text}” como limites de classes. Informe até {most} números separados por ponto e vírgula, sem separador de milhares, como 0.1;0.2;0.3.</translation>
</message>
<message>
<source>The class limits are read as percentages, since a share is at most 1.</source>
<translation>Os limites das classes são lidos como porcentagens, pois uma proporção é no máximo 1.</translation>
</message>
<message>
<source>The estimates in “{table}” come from input that may have been misread: {reason}. See the log of the run that made them.</source>
<translation>As estimativas de “{table}” vêm de dados de entrada que podem ter sido lidos incorretamente: {reason}. Consulte o registro da execução que as produziu.</translation>
</message>
<message>
<source>The fit has one time only. Estimate all rounds together, with their years as {time}. To compare two separate fits, use {tool}.</source>
<translation>O ajuste tem um só período. Estime todas as rodadas juntas, com os seus anos em {time}. Para comparar dois ajustes separados, use {tool}.</translation>
</message>
<message>
<source>Gap or ratio</source>
<translation>Diferença ou razão</translation>
</message>
<message>
<source>{first} and {second} are the same time. Choose two of the fit's times: {times}.</source>
<translation>{first} e {second} são o mesmo período. Escolha dois dos períodos do ajuste: {times}.</translation>
</message>
<message>
<source>The change is the estimate for {later} minus the estimate for {earlier}.</source>
<translation>A variação é a estimativa de {later} menos a estimativa de {earlier}.</translation>
</message>
<message>
<source>A model predicts times without data if it is given them as {times}.</source>
<translation>Um modelo prevê períodos sem dados se eles forem informados em {times}.</translation>
</message>
<message>
<source>Some areas of the fit lack a row for some times. Estimate again.</source>
<translation>Algumas áreas do ajuste não têm linha para alguns períodos. Estime novamente.</translation>
</message>
<message>
<source>The error of the change allows for the correlation between the two times.</source>
<translation>O erro da variação leva em conta a correlação entre os dois períodos.</translation>
</message>
<message>
<source>The two times are taken as independent samples.</source>
<translation>Os dois períodos são tratados como amostras independentes.</translation>
</message>
<message>
<source>The fit has no joint draws, so the two estimates are taken as independent. If they share clusters or respondents, the intervals are usually too wide.</source>
<translation>O ajuste não tem extrações conjuntas, por isso as duas estimativas são tratadas como independentes. Se têm conglomerados ou entrevistados em comum, os intervalos costumam ficar largos demais.</translation>
</message>
<message>
<source>The population differs between the times. For larger areas, aggregate first and take the change last.</source>
<translation>A população difere entre os períodos. Para áreas maiores, agregue primeiro e calcule a variação por último.</translation>
</message>
<message>
<source>{time} is set, but there is no target. Give {target} too.</source>
<translation>{time} está definido, mas não há meta. Informe também {target}.</translation>
</message>
<message>
<source>The indicator is a share, so the target can't be {value:g}. Give it from 0 to 1: 30% is 0.3.</source>
<translation>O indicador é uma proporção, por isso a meta não pode ser {value:g}. Informe-a de 0 a 1: 30% é 0.3.</translation>
</message>
<message>
<source>The indicator is never negative. Give a target of 0 or more.</source>
<translation>O indicador nunca é negativo. Informe uma meta de 0 ou mais.</translation>
</message>
<message>
<source>“p_target” is the chance of being at or below {target:g} in {time}.</source>
<translation>“p_target” é a probabilidade de ser igual ou inferior a {target:g} em {time}.</translation>
</message>
<message>
<source>“p_target” is the chance of being at or above {target:g} in {time}.</source>
<translation>“p_target” é a probabilidade de ser igual ou superior a {target:g} em {time}.</translation>
</message>
<message>
<source>That direction leads from the typical area's earlier level to the target. If it is wrong, set {name}.</source>
<translation>Esse sentido vai do nível anterior da área típica para a meta. Se estiver errado, defina {name}.</translation>
</message>
<message>
<source>The chance of meeting the target is based on a projection, which assumes that past trends continue.</source>
<translation>A probabilidade de atingir a meta se baseia em uma projeção, que supõe que as tendências passadas continuem.</translation>
</message>
<message>
<source>No area has an estimate at both {earlier} and {later}. Choose other times, or use a model.</source>
<translation>Nenhuma área tem estimativa tanto em {earlier} como em {later}. Escolha outros períodos ou use um modelo.</translation>
</message>
<message>
<source>These areas lack an estimate or a usable error at one of the two times ({count}): {areas}.</source>
<translation>Estas áreas não têm estimativa ou erro utilizável em um dos dois períodos ({count}): {areas}.</translation>
</message>
<message>
<source>By their {level:g}% limits, {fell} areas fell, {rose} rose, and {rest} show no clear change.</source>
<translation>Pelos seus limites de {level:g}%, {fell} áreas tiveram queda, {rose} tiveram alta e {rest} não mostram variação clara.</translation>
</message>
<message>
<source>A model moves each area's change towards the overall change, especially where samples are small.</source>
<translation>Um modelo aproxima a variação de cada área da variação geral, sobretudo onde as amostras são pequenas.</translation>
</message>
<message>
<source>{value} or less</source>
<translation>Até {value}</translation>
</message>
<message>
<source>Over {value}</source>
<translation>Mais de {value}</translation>
</message>
<message>
<source>These areas have no ratio, since a value may be 0 or negative there: {areas}. Use the gap.</source>
<translation>Estas áreas não têm razão calculada, pois nelas um valor pode ser 0 ou negativo: {areas}. Use a diferença.</translation>
</message>
<message>
<source>Both estimates to compare are “{name}” of the same fit. Name two groups or indicators, or choose a second fit.</source>
<translation>As duas estimativas a comparar são “{name}” do mesmo ajuste. Indique dois grupos ou indicadores, ou escolha um segundo ajuste.</translation>
</message>
<message>
<source>A gap between shares can't be {value:g}. Give the threshold from -1 to 1: 5 points is 0.05.</source>
<translation>Uma diferença entre proporções não pode ser {value:g}. Informe o limiar de -1 a 1: 5 pontos são 0.05.</translation>
</message>
<message>
<source>A ratio's threshold must be above 0. At 1 the two estimates are equal.</source>
<translation>O limiar de uma razão deve ser maior que 0. Em 1, as duas estimativas são iguais.</translation>
</message>
<message>
<source>Only one of the two is a share. Check that they are in the same unit.</source>
<translation>Só um dos dois é uma proporção. Verifique se estão na mesma unidade.</translation>
</message>
<message>
<source>The two fits are taken as independent. That is right for two different surveys. If both use the same respondents, the intervals are usually too wide.</source>
<translation>Os dois ajustes são tratados como independentes. Isso é correto para duas pesquisas diferentes. Se ambos usam os mesmos entrevistados, os intervalos costumam ficar largos demais.</translation>
</message>
<message>
<source>This model assumes that the gap between groups is the same in all areas, on its own scale, so the map does not show where it is really wider. For that, fit again with {option}.</source>
<translation>Este modelo supõe que a diferença entre grupos é a mesma em todas as áreas, na sua própria escala, por isso o mapa não mostra onde ela é realmente maior. Para isso, ajuste de novo com {option}.</translation>
</message>
<message>
<source>Let gaps between groups differ by area</source>
<translation>Permitir que as diferenças entre grupos variem por área</translation>
</message>
<message>
<source>There are no counts, because the population seems to hold shares, sample sizes or other people. For counts, give the number of people whom the indicator is about.</source>
<translation>Não há contagens, porque a população parece conter proporções, tamanhos de amostra ou outras pessoas. Para obtê-las, informe o número de pessoas a que o indicador se refere.</translation>
</message>
<message>
<source>Each count is a share times its population, {people} people in all. The counts are right only if these are the people whom the indicator is about.</source>
<translation>Cada contagem é uma proporção vezes a sua população, {people} pessoas ao todo. As contagens só estão certas se o indicador se refere a essas pessoas.</translation>
</message>
<message>
<source>The survey's weights add up to only {weight}.</source>
<translation>Os pesos da pesquisa somam apenas {weight}.</translation>
</message>
<message>
<source>Choose one standard error for each share, in the same order, or choose none.</source>
<translation>Escolha um erro padrão para cada proporção, na mesma ordem, ou não escolha nenhum.</translation>
</message>
<message>
<source>A field is either a share, a count or a standard error. Choose these once: {fields}.</source>
<translation>Cada campo é uma proporção, uma contagem ou um erro padrão. Escolha estes só uma vez: {fields}.</translation>
</message>
<message>
<source>Choose either fields of shares or counts, or a fit.</source>
<translation>Escolha campos de proporções ou contagens, ou então um ajuste.</translation>
</message>
<message>
<source>covers {percent}% of the population</source>
<translation>cobre {percent}% da população</translation>
</message>
<message>
<source>These areas have no people, or are outside the raster or the table, so they get no share: {areas}.</source>
<translation>Estas áreas não têm população, ou estão fora do raster ou da tabela, por isso não recebem proporção: {areas}.</translation>
</message>
<message>
<source>Some or all people of these areas live in no source area, and are left out: {areas}.</source>
<translation>Parte ou toda a população destas áreas vive fora das áreas de origem e é excluída: {areas}.</translation>
</message>
<message>
<source>it is empty for {areas}. Shares leave those out, and counts that need them are empty.</source>
<translation>está vazio para {areas}. As proporções excluem essas áreas, e as contagens que dependem delas ficam vazias.</translation>
</message>
<message>
<source>Standard errors were combined as if independent, and may be too small. A fit avoids that.</source>
<translation>Os erros padrão foram combinados como se fossem independentes e podem ser pequenos demais. Usar um ajuste evita isso.</translation>
</message>
<message>
<source>there is nobody in {areas}, so their counts were divided by land area, or by the shares in the link table.</source>
<translation>não há ninguém em {areas}, por isso as suas contagens foram repartidas segundo a superfície, ou segundo as proporções da tabela de correspondência.</translation>
</message>
<message>
<source>it sums to {before} over the source areas, and to {after} over the new ones.</source>
<translation>soma {before} nas áreas de origem e {after} nas novas.</translation>
</message>
<message>
<source>No area of the fit overlaps one of “{areas}”.</source>
<translation>Nenhuma área do ajuste se sobrepõe a uma de “{areas}”.</translation>
</message>
<message>
<source>New areas that share a source area share its error, which a fit without joint draws can't record. Do not aggregate the new fit, or the errors will be too small: aggregate the original one.</source>
<translation>As novas áreas que vêm de uma mesma área de origem partilham o seu erro, o que um ajuste sem extrações conjuntas não consegue registrar. Não agregue o novo ajuste, ou os erros serão pequenos demais: agregue o original.</translation>
</message>
<message>
<source>Sample sizes were divided between areas like counts, so they are approximate.</source>
<translation>Os tamanhos de amostra foram repartidos entre as áreas como contagens, por isso são aproximados.</translation>
</message>
<message>
<source>the outcome looks like answer codes</source>
<translation>a variável de interesse parece conter códigos de resposta</translation>
</message>
<message>
<source>the outcome may hold codes for missing values</source>
<translation>a variável de interesse pode conter códigos de valores faltantes</translation>
</message>
<message>
<source>the weights or trials may hold codes for missing values</source>
<translation>os pesos amostrais ou as tentativas podem conter códigos de valores faltantes</translation>
</message>
<message>
<source>the outcome is the same everywhere in one round</source>
<translation>a variável de interesse é igual em toda parte em uma rodada</translation>
</message>
<message>
<source>the outcome has extreme values</source>
<translation>a variável de interesse tem valores extremos</translation>
</message>
<message>
<source>the errors look like variances</source>
<translation>os erros parecem variâncias</translation>
</message>
<message>
<source>the field of errors may hold another measure</source>
<translation>o campo dos erros pode conter outra medida</translation>
</message>
<message>
<source>replicate weights were not used</source>
<translation>os pesos replicados não foram usados</translation>
</message>
<message>
<source>the replicate weights may be of another type</source>
<translation>os pesos replicados podem ser de outro tipo</translation>
</message>
<message>
<source>the replicate weights may belong to another weight</source>
<translation>os pesos replicados podem pertencer a outro peso</translation>
</message>
<message>
<source>the model leaves out part of the design effect</source>
<translation>o modelo ignora parte do efeito do plano amostral</translation>
</message>
<message>
<source>cluster numbers are repeated in different areas</source>
<translation>os números de conglomerado repetem-se em áreas diferentes</translation>
</message>
<message>
<source>two areas may share one name</source>
<translation>duas áreas podem ter o mesmo nome</translation>
</message>
<message>
<source>the input may be misread ({code})</source>
<translation>os dados de entrada podem estar mal lidos ({code})</translation>
</message>
<message>
<source>No estimate of {names} is flagged “publish”, because the input may have been misread. Correct what the warnings name or, if you have checked that it was read correctly, set {confirmed}.</source>
<translation>Nenhuma estimativa de {names} é marcada “publish”, porque os dados de entrada podem ter sido mal lidos. Corrija o que os avisos apontam ou, se verificou que foram lidos corretamente, ative {confirmed}.</translation>
</message>
<message>
<source>The user confirmed the input, so the doubts about it do not lower the quality flags.</source>
<translation>O usuário confirmou os dados de entrada, por isso as dúvidas sobre eles não rebaixam as marcas de qualidade.</translation>
</message>
<message>
<source>its name suggests variances, but it was read as standard errors.</source>
<translation>o seu nome sugere variâncias, mas foi lido como erros padrão.</translation>
</message>
<message>
<source>its name suggests standard errors, but it was read as variances. If so, choose it as {se}.</source>
<translation>o seu nome sugere erros padrão, mas foi lido como variâncias. Se forem erros padrão, escolha-o como {se}.</translation>
</message>
<message>
<source>its name suggests a coefficient of variation or a margin of error. If so, calculate the standard errors in a new field: the CV times the estimate, or a 95% margin divided by 1.96.</source>
<translation>o seu nome sugere um coeficiente de variação ou uma margem de erro. Se for o caso, calcule os erros padrão em um novo campo: o CV vezes a estimativa, ou uma margem de 95% dividida por 1.96.</translation>
</message>
<message>
<source>errors of about {typical:.3g} are too large for estimates that differ by about {spread:.3g}.</source>
<translation>erros de cerca de {typical:.3g} são grandes demais para estimativas que diferem em cerca de {spread:.3g}.</translation>
</message>
<message>
<source>errors of about {typical:.3g} are very small for estimates that differ by about {spread:.3g}. If the estimates are percentages and the errors are not, divide the estimates by 100. If both are right, set {confirmed}.</source>
<translation>erros de cerca de {typical:.3g} são muito pequenos para estimativas que diferem em cerca de {spread:.3g}. Se as estimativas são porcentagens e os erros não, divida as estimativas por 100. Se ambos estão certos, ative {confirmed}.</translation>
</message>
<message>
<source>errors this small would need about {cases:.0f} respondents per area.</source>
<translation>erros tão pequenos exigiriam cerca de {cases:.0f} entrevistados por área.</translation>
</message>
<message>
<source>Check that these are standard errors, not variances.</source>
<translation>Verifique se são erros padrão, e não variâncias.</translation>
</message>
<message>
<source>If these are variances, choose the field as {variance}. If not, set {confirmed}.</source>
<translation>Se forem variâncias, escolha o campo como {variance}. Caso contrário, ative {confirmed}.</translation>
</message>
<message>
<source>Only ranks are given. To get chances too, set a threshold. Or choose the population field, to compare a mean or share with that of the parent or the nation.</source>
<translation>Só são fornecidas as posições. Para obter também as probabilidades, defina um limiar. Ou escolha o campo de população, para comparar uma média ou proporção com a da área superior ou do país.</translation>
</message>
<message>
<source>People who live in areas that pass the threshold: {estimate} ({lower} to {upper}).</source>
<translation>Pessoas que vivem em áreas que ultrapassam o limiar: {estimate} ({lower} a {upper}).</translation>
</message>
<message>
<source>The indicator is a share, so the threshold can't be {value:g}. Give it from 0 to 1: 30% is 0.3.</source>
<translation>O indicador é uma proporção, por isso o limiar não pode ser {value:g}. Informe-o de 0 a 1: 30% é 0.3.</translation>
</message>
<message>
<source>The indicator is never negative. Give a threshold of 0 or more.</source>
<translation>O indicador nunca é negativo. Informe um limiar de 0 ou mais.</translation>
</message>
<message>
<source>A threshold is set, so the parent field is not used. To compare with parents, clear the threshold.</source>
<translation>Há um limiar definido, por isso o campo de área superior não é usado. Para comparar com as áreas superiores, apague o limiar.</translation>
</message>
<message>
<source>The fit holds no population by group, so the population field is not used.</source>
<translation>O ajuste não contém população por grupo, por isso o campo de população não é usado.</translation>
</message>
<message>
<source>No population field was chosen, so areas are weighted by their survey weights.</source>
<translation>Nenhum campo de população foi escolhido, por isso as áreas são ponderadas pelos seus pesos amostrais.</translation>
</message>
<message>
<source>Each area is compared with its parent's value in the same draw.</source>
<translation>Cada área é comparada com o valor da sua área superior na mesma extração.</translation>
</message>
<message>
<source>Each area is compared with the value of all the areas together, in the same draw.</source>
<translation>Cada área é comparada com o valor de todas as áreas juntas, na mesma extração.</translation>
</message>
<message>
<source>The values used for comparison leave out the areas whose results are empty.</source>
<translation>Os valores usados na comparação excluem as áreas cujos resultados estão vazios.</translation>
</message>
<message>
<source>These areas are the only area in their parent, so no chance is calculated for them: {areas}.</source>
<translation>Estas áreas são as únicas na sua área superior, por isso não se calcula probabilidade para elas: {areas}.</translation>
</message>
<message>
<source>alone in its parent</source>
<translation>única na sua área superior</translation>
</message>
<message>
<source>{count} shares are suppressed for their CV, although their intervals are at most {points:g} points wide. The CV rule is very strict for rare outcomes. To flag shares by the width of their interval, estimate with {rules}.</source>
<translation>{count} proporções são suprimidas pelo CV, embora os seus intervalos tenham no máximo {points:g} pontos de amplitude. A regra do CV é muito rigorosa para eventos raros. Para marcar as proporções pela amplitude do intervalo, estime com {rules}.</translation>
</message>
<message>
<source>The fit has one time only, so {parameter} can't be {value}. Leave it empty.</source>
<translation>O ajuste tem um só período, por isso {parameter} não pode ser {value}. Deixe em branco.</translation>
</message>
<message>
<source>The fit has no indicator “{name}”. Choose one of: {names}.</source>
<translation>O ajuste não tem o indicador “{name}”. Escolha um destes: {names}.</translation>
</message>
<message>
<source>The fit has no groups, so none is “{name}”. Leave it empty.</source>
<translation>O ajuste não tem grupos, logo nenhum é “{name}”. Deixe vazio.</translation>
</message>
<message>
<source>“{name}” does not name one group of the fit. Use these, with commas between: {groups}.</source>
<translation>“{name}” não identifica um único grupo do ajuste. Use estes, separados por vírgulas: {groups}.</translation>
</message>
<message>
<source>{path} would unpack to {size} MB, far more than a real fit. Get the file again.</source>
<translation>{path} ocuparia {size} MB depois de descompactado, muito mais do que um ajuste real. Obtenha o arquivo de novo.</translation>
</message>
<message>
<source>{path} is not a SmallArea fit, or is damaged. Choose a .saefit file that an estimator saved.</source>
<translation>{path} não é um ajuste do SmallArea ou está danificado. Escolha um arquivo .saefit salvo por um estimador.</translation>
</message>
<message>
<source>{path} was saved by a newer SmallArea, in format {version}. Update the plugin.</source>
<translation>{path} foi salvo por um SmallArea mais recente, no formato {version}. Atualize o complemento.</translation>
</message>
<message>
<source>The interval level must be between 0 and 1, such as 0.95.</source>
<translation>O nível do intervalo deve estar entre 0 e 1, como 0.95.</translation>
</message>
<message>
<source>A bootstrap needs at least 2 replicates. Choose 0 to skip it, or 100 or more.</source>
<translation>Um bootstrap precisa de pelo menos 2 réplicas. Escolha 0 para não executá-lo, ou 100 ou mais.</translation>
</message>
<message>
<source>{replicates} replicates of {rows} results would not fit in memory. Choose at most {most}.</source>
<translation>{replicates} réplicas de {rows} resultados não caberiam na memória. Escolha no máximo {most}.</translation>
</message>
<message>
<source>With only {replicates} replicates, bootstrap errors and limits are rough. Use 200 to publish.</source>
<translation>Com apenas {replicates} réplicas, os erros e os limites bootstrap são aproximados. Use 200 para publicar.</translation>
</message>
<message>
<source>These areas have data in one round only, so their change comes from the model alone: {areas}.</source>
<translation>Estas áreas têm dados em uma só rodada, por isso a sua variação vem apenas do modelo: {areas}.</translation>
</message>
<message>
<source>Posterior median</source>
<translation>Mediana a posteriori</translation>
</message>
<message>
<source>Width of the interval</source>
<translation>Amplitude do intervalo</translation>
</message>
<message>
<source>CV (se / estimate)</source>
<translation>CV (se / estimate)</translation>
</message>
<message>
<source>CV of a share (se / min(p, 1 - p))</source>
<translation>CV de uma proporção (se / min(p, 1 - p))</translation>
</message>
<message>
<source>Clusters in the sample</source>
<translation>Conglomerados na amostra</translation>
</message>
<message>
<source>Estimated number</source>
<translation>Número estimado</translation>
</message>
<message>
<source>Lower {level}% limit of the number</source>
<translation>Número: limite inferior de {level}%</translation>
</message>
<message>
<source>Upper {level}% limit of the number</source>
<translation>Número: limite superior de {level}%</translation>
</message>
<message>
<source>What it is a share of</source>
<translation>Base da proporção</translation>
</message>
<message>
<source>Doubts about the input</source>
<translation>Dúvidas sobre os dados de entrada</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidade</translation>
</message>
<message>
<source>No data at this time</source>
<translation>Sem dados neste período</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Standard error of the total</source>
<translation>Erro padrão do total</translation>
</message>
<message>
<source>Design effect</source>
<translation>Efeito do plano amostral</translation>
</message>
<message>
<source>Repaired estimate, for models</source>
<translation>Estimativa corrigida, para modelos</translation>
</message>
<message>
<source>Repaired standard error, for models</source>
<translation>Erro padrão corrigido, para modelos</translation>
</message>
<message>
<source>Sum of weights</source>
<translation>Soma dos pesos</translation>
</message>
<message>
<source>Share of the area's population</source>
<translation>Proporção da população da área</translation>
</message>
<message>
<source>Effective sample size</source>
<translation>Tamanho efetivo da amostra</translation>
</message>
<message>
<source>Estimate before benchmarking</source>
<translation>Estimativa antes da calibração</translation>
</message>
<message>
<source>Standard error before benchmarking</source>
<translation>Erro padrão antes da calibração</translation>
</message>
<message>
<source>Degrees of freedom</source>
<translation>Graus de liberdade</translation>
</message>
<message>
<source>Rows in the sample</source>
<translation>Linhas na amostra</translation>
</message>
<message>
<source>Weight of the area's own sample</source>
<translation>Peso da amostra da própria área</translation>
</message>
<message>
<source>Area effect</source>
<translation>Efeito de área</translation>
</message>
<message>
<source>Estimate on the model's scale</source>
<translation>Estimativa na escala do modelo</translation>
</message>
<message>
<source>Error on the model's scale</source>
<translation>Erro na escala do modelo</translation>
</message>
<message>
<source>Smoothed error of the direct estimate</source>
<translation>Erro suavizado da estimativa direta</translation>
</message>
<message>
<source>Synthetic estimate</source>
<translation>Estimativa sintética</translation>
</message>
<message>
<source>Error with the average bias</source>
<translation>Erro com o viés médio</translation>
</message>
<message>
<source>M-quantile order</source>
<translation>Ordem do M-quantil</translation>
</message>
<message>
<source>Estimate for {time}</source>
<translation>Estimativa para {time}</translation>
</message>
<message>
<source>Change</source>
<translation>Variação</translation>
</message>
<message>
<source>Change per year</source>
<translation>Variação anual</translation>
</message>
<message>
<source>Relative change per year</source>
<translation>Variação relativa anual</translation>
</message>
<message>
<source>Chance of a fall</source>
<translation>Probabilidade de queda</translation>
</message>
<message>
<source>Chance of a change below that of all areas</source>
<translation>Probabilidade de variação inferior à do conjunto das áreas</translation>
</message>
<message>
<source>Chance of meeting {target:g} in {time}</source>
<translation>Probabilidade de atingir {target:g} em {time}</translation>
</message>
<message>
<source>These figures contradict each other, given the population: {figures}. To agree, they must change by up to {percent}% of their value. Correct them, or leave out those that follow from the others. To use the nearest figures that agree, raise {tolerance} to {needed}.</source>
<translation>Estes valores se contradizem, dada a população: {figures}. Para serem coerentes, precisam mudar em até {percent}%. Corrija-os ou retire os que decorrem dos outros. Para usar os valores coerentes mais próximos, aumente {tolerance} para {needed}.</translation>
</message>
<message>
<source>To make them agree, these figures were changed by up to {percent}% of their value: {figures}.</source>
<translation>Para ficarem coerentes, estes valores foram alterados em até {percent}%: {figures}.</translation>
</message>
<message>
<source>These figures can't all be matched while every area keeps a possible value: {figures}. Check them against each other and against the population, or leave some out.</source>
<translation>Não é possível atingir todos estes valores mantendo um valor possível em cada área: {figures}. Confira-os entre si e com a população, ou retire alguns.</translation>
</message>
<message>
<source>No area has both an estimate and a measure of its error. Choose another fit or group.</source>
<translation>Nenhuma área tem ao mesmo tempo uma estimativa e uma medida do seu erro. Escolha outro ajuste ou grupo.</translation>
</message>
<message>
<source>The fit has no draws, so errors are taken as normal on its scale, and as independent.</source>
<translation>O ajuste não tem extrações, por isso os erros são tratados como normais na sua escala e independentes.</translation>
</message>
<message>
<source>These areas have no standard error of their own, so the repaired estimate and error were used: {areas}.</source>
<translation>Estas áreas não têm erro padrão próprio, por isso foram usados a estimativa e o erro corrigidos: {areas}.</translation>
</message>
<message>
<source>{count} areas have no estimate, or no usable error, so their results are empty: {areas}.</source>
<translation>{count} áreas não têm estimativa ou erro utilizável, por isso os seus resultados ficam vazios: {areas}.</translation>
</message>
<message>
<source>The result is for {time}. The fit's times are {times}; choose another with {parameter}.</source>
<translation>O resultado se refere a {time}. Os períodos do ajuste são {times}; escolha outro em {parameter}.</translation>
</message>
<message>
<source>“{table}” holds several times, in its field “time”. They are modelled together.</source>
<translation>“{table}” contém vários períodos, no campo “time”. Eles são modelados em conjunto.</translation>
</message>
<message>
<source>{count} rows name no area, and are left out.</source>
<translation>{count} linhas não indicam área e são excluídas.</translation>
</message>
<message>
<source>Direct estimates and their errors are read from “{estimate}” and “{se}”.</source>
<translation>As estimativas diretas e os seus erros são lidos de “{estimate}” e “{se}”.</translation>
</message>
<message>
<source>sqrt(p * (1 - p) / n) for a share p of n cases</source>
<translation>sqrt(p * (1 - p) / n) para uma proporção p de n casos</translation>
</message>
<message>
<source>sqrt(r / n) for a rate r over an exposure n</source>
<translation>sqrt(r / n) para uma taxa r com uma exposição n</translation>
</message>
<message>
<source>s / sqrt(n) for a mean of n cases of standard deviation s; for a share p, s is sqrt(p * (1 - p))</source>
<translation>s / sqrt(n) para uma média de n casos com desvio padrão s; para uma proporção p, s é sqrt(p * (1 - p))</translation>
</message>
<message>
<source>If the figures have no standard error, a sample size does not replace it: add a field “se”, calculated as {formula}. For a survey, n is the effective sample size.</source>
<translation>Se os valores não têm erro padrão, um tamanho de amostra não o substitui: acrescente um campo “se”, calculado como {formula}. Em uma pesquisa, n é o tamanho efetivo da amostra.</translation>
</message>
<message>
<source>Choose either {se} or {variance}, not both.</source>
<translation>Escolha {se} ou {variance}, não ambos.</translation>
</message>
<message>
<source>the standard errors are the square roots of these variances.</source>
<translation>os erros padrão são as raízes quadradas destas variâncias.</translation>
</message>
<message>
<source>Pooling variances needs the fields n_obs and n_clusters, which “{table}” lacks. Add them.</source>
<translation>Para combinar as variâncias, são necessários os campos n_obs e n_clusters, que faltam em “{table}”. Acrescente-os.</translation>
</message>
<message>
<source>These fields of “{table}” are left over from an earlier result, and are not read: {fields}.</source>
<translation>Estes campos de “{table}” sobraram de um resultado anterior e não são lidos: {fields}.</translation>
</message>
<message>
<source>it holds a model's estimates, not direct ones. Modelling them again counts the data twice, and makes the limits too narrow. The direct ones are in “direct” and “direct_se”.</source>
<translation>contém estimativas de um modelo, não diretas. Modelá-las de novo conta os dados duas vezes e torna os limites estreitos demais. As diretas estão em “direct” e “direct_se”.</translation>
</message>
<message>
<source>its error was read from “se”, which seems to belong to “estimate”. Choose the standard error too.</source>
<translation>o seu erro foi lido de “se”, que parece pertencer a “estimate”. Escolha também o erro padrão.</translation>
</message>
<message>
<source>“{table}” has no field “indicator”, so all of its rows are read as “{name}”.</source>
<translation>“{table}” não tem o campo “indicator”, por isso todas as suas linhas são lidas como “{name}”.</translation>
</message>
<message>
<source>it holds {count} indicators. Name one of them as the indicator: {names}.</source>
<translation>contém {count} indicadores. Informe um deles como indicador: {names}.</translation>
</message>
<message>
<source>no row is “{name}”. Name one of these as the indicator: {names}.</source>
<translation>nenhuma linha é “{name}”. Informe um destes como indicador: {names}.</translation>
</message>
<message>
<source>these areas have more than one estimate in a round, at {times}: {areas}. Filter the table to one indicator and group. If several surveys report on one time, choose the field that names them as {round}.</source>
<translation>estas áreas têm mais de uma estimativa em uma rodada, em {times}: {areas}. Filtre a tabela para um só indicador e grupo. Se várias pesquisas se referem a um mesmo período, escolha em {round} o campo que as identifica.</translation>
</message>
<message>
<source>these areas have more than one estimate: {areas}. Filter the table to one year and indicator, or name the fields that split it as groups.</source>
<translation>estas áreas têm mais de uma estimativa: {areas}. Filtre a tabela para um só ano e indicador, ou indique como grupos os campos que a dividem.</translation>
</message>
<message>
<source>To model several rounds together, choose the field of their times as {time}: {fields}.</source>
<translation>Para modelar várias rodadas juntas, escolha em {time} o campo dos seus períodos: {fields}.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but it holds {values}. If these are percentages, divide them and their errors by 100. For a rate or an amount, choose another link or scale.</source>
<translation>as proporções devem estar entre 0 e 1, mas o campo contém {values}. Se forem porcentagens, divida os valores e os seus erros por 100. Para uma taxa ou quantidade, escolha outra ligação ou escala.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but it holds {values}. Correct them or, for a rate or an amount, choose another link or scale.</source>
<translation>as proporções devem estar entre 0 e 1, mas o campo contém {values}. Corrija-as ou, para uma taxa ou quantidade, escolha outra ligação ou escala.</translation>
</message>
<message>
<source>{values} are too large to be standard errors of shares. If they are in percent, divide them by 100.</source>
<translation>{values} são grandes demais para serem erros padrão de proporções. Se estão em porcentagem, divida-os por 100.</translation>
</message>
<message>
<source>Reliable</source>
<translation>Confiável</translation>
</message>
<message>
<source>Use with caution</source>
<translation>Usar com cautela</translation>
</message>
<message>
<source>Unreliable</source>
<translation>Não confiável</translation>
</message>
<message>
<source>Estimates would be suppressed (an interval wider than {width_suppress}) before they need caution (wider than {width_caution}). Swap the two values.</source>
<translation>As estimativas seriam suprimidas (amplitude do intervalo acima de {width_suppress}) antes de exigirem cautela (acima de {width_caution}). Troque os dois valores entre si.</translation>
</message>
<message>
<source>Estimates would be suppressed (CV above {cv_suppress}, or under {cases_suppress} cases) before they need caution (CV above {cv_caution}, or under {cases_caution} cases). Swap the values for caution and suppression.</source>
<translation>As estimativas seriam suprimidas (CV acima de {cv_suppress} ou menos de {cases_suppress} casos) antes de exigirem cautela (CV acima de {cv_caution} ou menos de {cases_caution} casos). Troque entre si os valores de cautela e de supressão.</translation>
</message>
<message>
<source>{name} can't be negative.</source>
<translation>{name} não pode ser negativo.</translation>
</message>
<message>
<source>Rows with fewer than {least} respondents show no figure of their own sample ({count}): {areas}.</source>
<translation>As linhas com menos de {least} entrevistados não mostram nenhum valor da sua própria amostra ({count}): {areas}.</translation>
</message>
<message>
<source>A withheld group may still be calculated from its area and the other groups.</source>
<translation>Um grupo omitido ainda pode ser calculado a partir da sua área e dos outros grupos.</translation>
</message>
<message>
<source>Some rows hold figures from fewer than three respondents, which can reveal their answers ({count}): {areas}. Before you share the results, the fit or its report, set {name} to 3 or more.</source>
<translation>Algumas linhas contêm valores de menos de três entrevistados, que podem revelar as suas respostas ({count}): {areas}. Antes de compartilhar os resultados, o ajuste ou o seu relatório, defina {name} como 3 ou mais.</translation>
</message>
<message>
<source>The figures of {count} rows were withheld because they have few respondents, so these rows are left out. To include them, use a fit in which nothing was withheld.</source>
<translation>Os valores de {count} linhas foram omitidos porque elas têm poucos entrevistados, por isso essas linhas ficam de fora. Para incluí-las, use um ajuste em que nada foi omitido.</translation>
</message>
<message>
<source>these are not the areas of the fit, which was made on field “{field}”. Only in the fit: {fit_only}. Only in the layer: {layer_only}. Choose the layer and id field that the fit was made with.</source>
<translation>estas não são as áreas do ajuste, que foi feito com o campo “{field}”. Só no ajuste: {fit_only}. Só na camada: {layer_only}. Escolha a camada e o campo de ID com que o ajuste foi feito.</translation>
</message>
<message>
<source>Several areas of the fit match one id of “{table}”. Estimate again with that layer as the areas.</source>
<translation>Várias áreas do ajuste correspondem a um mesmo ID de “{table}”. Estime de novo com essa camada como áreas.</translation>
</message>
<message>
<source>{count} areas of the fit are not in “{table}”, and are left out: {areas}.</source>
<translation>{count} áreas do ajuste não estão em “{table}” e são excluídas: {areas}.</translation>
</message>
<message>
<source>{count} areas of “{table}” have no estimate in the fit: {areas}.</source>
<translation>{count} áreas de “{table}” não têm estimativa no ajuste: {areas}.</translation>
</message>
<message>
<source>“{table}” has figures for several areas. Choose the parent field in both layers.</source>
<translation>“{table}” tem números de várias áreas. Escolha o campo de área superior nas duas camadas.</translation>
</message>
<message>
<source>The fit has one time only. Filter the figures to that time, and leave {time} empty.</source>
<translation>O ajuste tem um só período. Filtre os valores para esse período e deixe {time} em branco.</translation>
</message>
<message>
<source>The fit has several times, so each figure needs one. Choose that field of “{table}” as {time}.</source>
<translation>O ajuste tem vários períodos, por isso cada valor precisa de um. Escolha esse campo de “{table}” em {time}.</translation>
</message>
<message>
<source>the fit has no group {unknown}. Its groups are {known}. Use the same codes in both.</source>
<translation>o ajuste não tem o grupo {unknown}. Os seus grupos são {known}. Use os mesmos códigos em ambos.</translation>
</message>
<message>
<source>{switch} to match them group by group.</source>
<translation>{switch} para atingi-los grupo a grupo.</translation>
</message>
<message>
<source>the figures are for single groups ({groups}), but a benchmark applies to all groups together. Give figures for everybody, in rows where this field is empty.</source>
<translation>os valores são de grupos separados ({groups}), mas uma calibração aplica-se a todos os grupos juntos. Forneça valores para toda a população, em linhas em que este campo esteja vazio.</translation>
</message>
<message>
<source>only the rows for all groups together are used as targets.</source>
<translation>só as linhas de todos os grupos juntos são usadas como valores de referência.</translation>
</message>
<message>
<source>The fit's indicator “{own}” is benchmarked to the table's “{other}”. Check that they are the same.</source>
<translation>O indicador “{own}” do ajuste é calibrado com “{other}” da tabela. Verifique se são o mesmo.</translation>
</message>
<message>
<source>The line is the estimate, and the band its limits.</source>
<translation>A linha é a estimativa, e a faixa, os seus limites.</translation>
</message>
<message>
<source>A point without limits is not exact: its error is unknown.</source>
<translation>Um ponto sem limites não é exato: o seu erro é desconhecido.</translation>
</message>
<message>
<source>Orange marks are the direct estimates, with their limits.</source>
<translation>As marcas laranja são as estimativas diretas, com os seus limites.</translation>
</message>
<message>
<source>A dashed line leads to a time without data: that figure is a projection.</source>
<translation>A linha tracejada leva a um período sem dados: esse valor é uma projeção.</translation>
</message>
<message>
<source>Area estimates</source>
<translation>Estimativas das áreas</translation>
</message>
<message>
<source>Estimates of {subject}</source>
<translation>Estimativas de {subject}</translation>
</message>
<message>
<source>{path} can't be written: the disk is full. Free some space, or choose another disk.</source>
<translation>Não é possível gravar {path}: o disco está cheio. Libere espaço ou escolha outro disco.</translation>
</message>
<message>
<source>{path} can't be written: the disk has no space for a file this large. Choose another disk.</source>
<translation>Não é possível gravar {path}: o disco não tem espaço para um arquivo tão grande. Escolha outro disco.</translation>
</message>
<message>
<source>{path} can't be written: it is locked, because a program has it open. Close it there (in QGIS, remove its layers from the project), or choose another name.</source>
<translation>Não é possível gravar {path}: está bloqueado, porque está aberto em um programa. Feche-o nesse programa (no QGIS, remova as suas camadas do projeto) ou escolha outro nome.</translation>
</message>
<message>
<source>{path} can't be written: the file or its folder is read-only, or you have no permission to change it. Choose another place.</source>
<translation>Não é possível gravar {path}: o arquivo ou a sua pasta é somente leitura, ou você não tem permissão para alterá-lo. Escolha outro local.</translation>
</message>
<message>
<source>{path} can't be written ({reason}). Close any program that has it open, or choose another place.</source>
<translation>Não é possível gravar {path} ({reason}). Feche qualquer programa em que esteja aberto ou escolha outro local.</translation>
</message>
<message>
<source>{path} is a folder. Give the output a file name.</source>
<translation>{path} é uma pasta. Dê à saída um nome de arquivo.</translation>
</message>
<message>
<source>Some earlier files could not be put back. They are in {folder}; the next run will try again.</source>
<translation>Não foi possível restaurar alguns arquivos anteriores. Eles estão em {folder}; a próxima execução tentará de novo.</translation>
</message>
<message>
<source>part of it is missing when it is read back</source>
<translation>falta uma parte quando é lido de novo</translation>
</message>
<message>
<source>Direct estimates (area known)</source>
<translation>Estimativas diretas (área conhecida)</translation>
</message>
<message>
<source>Fay-Herriot model (area known)</source>
<translation>Modelo de Fay-Herriot (área conhecida)</translation>
</message>
<message>
<source>Unit-level model (area known)</source>
<translation>Modelo de nível de unidade (área conhecida)</translation>
</message>
<message>
<source>Each area gets its parent's direct estimate</source>
<translation>Cada área recebe a estimativa direta da sua área superior</translation>
</message>
<message>
<source>Disaggregated Fay-Herriot</source>
<translation>Fay-Herriot desagregado</translation>
</message>
<message>
<source>Disaggregated unit-level</source>
<translation>Nível de unidade desagregado</translation>
</message>
<message>
<source>Disaggregated unit-level, mixture</source>
<translation>Nível de unidade desagregado, mistura</translation>
</message>
<message>
<source>Disaggregated Fay-Herriot, by groups</source>
<translation>Fay-Herriot desagregado, por grupos</translation>
</message>
<message>
<source>Disaggregated unit-level, by groups</source>
<translation>Nível de unidade desagregado, por grupos</translation>
</message>
<message>
<source>simulated survey</source>
<translation>pesquisa simulada</translation>
</message>
<message>
<source>“{folder}” already holds different files of these names: {files}. Choose another folder, or allow the tool to replace files.</source>
<translation>“{folder}” já contém arquivos diferentes com estes nomes: {files}. Escolha outra pasta ou permita que a ferramenta substitua arquivos.</translation>
</message>
<message>
<source>These files were replaced: {files}.</source>
<translation>Estes arquivos foram substituídos: {files}.</translation>
</message>
<message>
<source>A survey has {clusters} clusters of up to {take} respondents, in {strata} strata.</source>
<translation>Cada pesquisa tem {clusters} conglomerados de até {take} entrevistados, em {strata} estratos.</translation>
</message>
<message>
<source>Each stratum needs two clusters, so the {asked} that you asked for were too few.</source>
<translation>Cada estrato precisa de dois conglomerados, por isso os {asked} pedidos não bastavam.</translation>
</message>
<message>
<source>The population is too small for {count} of the clusters. Check that it counts people, not thousands, or ask for fewer clusters.</source>
<translation>A população é pequena demais para {count} dos conglomerados. Verifique se ela conta pessoas, e não milhares, ou peça menos conglomerados.</translation>
</message>
<message>
<source>No model could be fitted to any survey. {reason}</source>
<translation>Não foi possível ajustar nenhum modelo a nenhuma pesquisa. {reason}</translation>
</message>
<message>
<source>{model}: {count} of {tried} surveys could not be fitted, and are not scored. The first reason: {reason}</source>
<translation>{model}: não foi possível fazer o ajuste em {count} de {tried} pesquisas, que não são avaliadas. O primeiro motivo: {reason}</translation>
</message>
<message>
<source>{model}: {count} of {tried} fits did not converge. They are scored like the rest.</source>
<translation>{model}: {count} de {tried} ajustes não convergiram. São avaliados como os demais.</translation>
</message>
<message>
<source>This fit does not show how much clusters vary inside areas. Plan from a direct, Fay-Herriot or unit-level fit whose areas have the fields n_obs, n_clusters and direct_se, and several clusters.</source>
<translation>Este ajuste não mostra quanto os conglomerados variam dentro das áreas. Planeje a partir de um ajuste direto, Fay-Herriot ou de nível de unidade cujas áreas tenham os campos n_obs, n_clusters e direct_se, e vários conglomerados.</translation>
</message>
<message>
<source>The name of {plot} must end in .png, .svg or .pdf.</source>
<translation>O nome de {plot} deve terminar em .png, .svg ou .pdf.</translation>
</message>
<message>
<source>With the model</source>
<translation>Com o modelo</translation>
</message>
<message>
<source>Direct</source>
<translation>Direta</translation>
</message>
<message>
<source>best allocation</source>
<translation>alocação ótima</translation>
</message>
<message>
<source>equal</source>
<translation>igual</translation>
</message>
<message>
<source>by population</source>
<translation>pela população</translation>
</message>
<message>
<source>Size of this survey</source>
<translation>Tamanho desta pesquisa</translation>
</message>
<message>
<source>The plan</source>
<translation>O plano</translation>
</message>
<message>
<source>Clusters in the next survey</source>
<translation>Conglomerados na próxima pesquisa</translation>
</message>
<message>
<source>Publishable areas expected, of {count}</source>
<translation>Áreas publicáveis esperadas, de {count}</translation>
</message>
<message>
<source>not publishable with {count} clusters</source>
<translation>não publicável com {count} conglomerados</translation>
</message>
<message>
<source>no sample in this survey</source>
<translation>sem amostra nesta pesquisa</translation>
</message>
<message>
<source>This fit was derived from another. Plan from the fit that an estimator saved for these areas.</source>
<translation>Este ajuste foi derivado de outro. Planeje a partir do ajuste que um estimador salvou para estas áreas.</translation>
</message>
<message>
<source>{fewest} is above {most}. Lower the first, or raise the second.</source>
<translation>{fewest} é maior que {most}. Reduza o primeiro ou aumente o segundo.</translation>
</message>
<message>
<source>With {count} areas, {total} must be from {least} to {most}. Change it, or {fewest} or {largest}.</source>
<translation>Com {count} áreas, {total} deve ser de {least} a {most}. Altere esse valor, ou {fewest} ou {largest}.</translation>
</message>
<message>
<source>The fit holds direct estimates, so the plan is for direct estimates. To plan for a model, choose the fit of a model.</source>
<translation>O ajuste contém estimativas diretas, por isso o plano é para estimativas diretas. Para planejar com um modelo, escolha o ajuste de um modelo.</translation>
</message>
<message>
<source>The plan is based on input that may have been misread: {reasons}. Correct that first.</source>
<translation>O plano se baseia em dados de entrada que podem ter sido lidos incorretamente: {reasons}. Corrija isso primeiro.</translation>
</message>
<message>
<source>This fit's errors can't be trusted, so neither can the plan's figures for the model.</source>
<translation>Os erros deste ajuste não são confiáveis, logo os valores do plano para o modelo também não.</translation>
</message>
<message>
<source>This survey has {count} clusters. The plan keeps their size: {size:.1f} cases on average.</source>
<translation>Esta pesquisa tem {count} conglomerados. O plano mantém o seu tamanho: {size:.1f} casos em média.</translation>
</message>
<message>
<source>The typical area's design effect is {effect:.2f}.</source>
<translation>O efeito do plano amostral da área típica é {effect:.2f}.</translation>
</message>
<message>
<source>With {total} clusters and the model, expect about {count:.0f} of {areas} areas to be publishable.</source>
<translation>Com {total} conglomerados e o modelo, cerca de {count:.0f} de {areas} áreas devem ser publicáveis.</translation>
</message>
<message>
<source>With {total} clusters, expect about {count:.0f} of {areas} direct estimates to be publishable.</source>
<translation>Com {total} conglomerados, cerca de {count:.0f} de {areas} estimativas diretas devem ser publicáveis.</translation>
</message>
<message>
<source>That number is rough. For a rare or skewed outcome it can be far too high. If most areas can be publishable, equal numbers of clusters may do better than this plan.</source>
<translation>Esse número é aproximado. Para uma variável rara ou assimétrica, ele pode ser alto demais. Se a maioria das áreas puder ser publicável, números iguais de conglomerados podem funcionar melhor do que este plano.</translation>
</message>
<message>
<source>An area that gets just what it needs has about a 50% chance of being publishable, since errors vary from survey to survey. To be safer, choose a larger {total} from the curve.</source>
<translation>Uma área que recebe só o necessário tem cerca de 50% de probabilidade de ser publicável, pois os erros variam de uma pesquisa para outra. Para ter mais segurança, escolha na curva um valor maior para {total}.</translation>
</message>
<message>
<source>These areas would not be publishable even with the most clusters allowed: {areas}. Join them to others or, for a rare outcome, estimate again with flags by the interval's width.</source>
<translation>Estas áreas não seriam publicáveis nem com o máximo de conglomerados permitido: {areas}. Junte-as a outras ou, para um evento raro, estime novamente classificando pela amplitude do intervalo.</translation>
</message>
<message>
<source>The national mean can't be {mean:g}. A share must be between 0 and 1, and a rate above 0.</source>
<translation>A média nacional não pode ser {mean:g}. Uma proporção deve estar entre 0 e 1, e uma taxa, acima de 0.</translation>
</message>
<message>
<source>the simulation creates a field of this name. Rename it, or choose it as the urban share too.</source>
<translation>a simulação cria um campo com este nome. Renomeie-o, ou escolha-o também como proporção urbana.</translation>
</message>
<message>
<source>areas</source>
<translation>áreas</translation>
</message>
<message>
<source>“{table}” has only {count} areas, too few to simulate. Choose a layer of smaller areas.</source>
<translation>“{table}” tem só {count} áreas, poucas para simular. Escolha uma camada de áreas menores.</translation>
</message>
<message>
<source>The simulated survey has fields of these names already: {names}. Rename them to group by them.</source>
<translation>A pesquisa simulada já tem campos com estes nomes: {names}. Renomeie-os para agrupar por eles.</translation>
</message>
<message>
<source>Nobody lives in these areas, so they have no true value and no score: {areas}.</source>
<translation>Ninguém vive nestas áreas, por isso não têm valor verdadeiro nem pontuação: {areas}.</translation>
</message>
<message>
<source>There is nobody to survey in “{table}”. Choose a population field that counts whole people.</source>
<translation>Não há ninguém para entrevistar em “{table}”. Escolha um campo de população que conte pessoas em números inteiros.</translation>
</message>
<message>
<source>No covariates were chosen, so two were simulated: {names}.</source>
<translation>Nenhuma covariável foi escolhida, por isso foram simuladas duas: {names}.</translation>
</message>
<message>
<source>No urban share was chosen, so one was simulated: {name}.</source>
<translation>Nenhuma proporção urbana foi escolhida, por isso foi simulada uma: {name}.</translation>
</message>
<message>
<source>{folder} holds replicates of a study with other areas, settings or seed, or from another version of SmallArea. Restore those to resume it, or choose an empty folder.</source>
<translation>{folder} contém réplicas de um estudo com outras áreas, configurações ou semente, ou de outra versão do SmallArea. Restaure-as para retomá-lo ou escolha uma pasta vazia.</translation>
</message>
<message>
<source>These files are damaged, and were not used: {files}.</source>
<translation>Estes arquivos estão danificados e não foram usados: {files}.</translation>
</message>
<message>
<source>There are no polygons and no table of neighbours, so nothing in this simulation is spatial.</source>
<translation>Não há polígonos nem tabela de vizinhos, por isso nada nesta simulação é espacial.</translation>
</message>
<message>
<source>These estimators need groups: {names}. Choose a population by group and its fields, or choose other estimators.</source>
<translation>Estes estimadores precisam de grupos: {names}. Escolha uma população por grupo e os seus campos, ou escolha outros estimadores.</translation>
</message>
<message>
<source>{count} finished replicates were read from {folder}.</source>
<translation>{count} réplicas concluídas foram lidas de {folder}.</translation>
</message>
<message>
<source>These fields explain only {share:.0%} of how the weight differs from “{base}”: {fields}. List the fields that it was calibrated on, and choose {household} if households shared a factor.</source>
<translation>Estes campos explicam só {share:.0%} da diferença entre o peso e “{base}”: {fields}. Liste os campos usados na calibração do peso e escolha {household} se havia um fator comum por domicílio.</translation>
</message>
<message>
<source>The errors allow for calibration on the categories of: {categories}; and the sums of: {amounts}.</source>
<translation>Os erros levam em conta a calibração dos pesos pelas categorias de: {categories}; e pelas somas de: {amounts}.</translation>
</message>
<message>
<source>it is 0 or empty in rows that have a weight: {rows}. Choose the weight before calibration.</source>
<translation>é 0 ou está vazio em linhas que têm peso: {rows}. Escolha o peso antes da calibração.</translation>
</message>
<message>
<source>it equals the survey weight. As {weight}, choose the calibrated one, such as weight_cal.</source>
<translation>é igual ao peso amostral. Em {weight}, escolha o peso calibrado, como weight_cal.</translation>
</message>
<message>
<source>calibration needs a value in every row, but these are empty: {rows}. Fill them in.</source>
<translation>a calibração dos pesos precisa de um valor em cada linha, mas estas estão vazias: {rows}. Preencha-as.</translation>
</message>
<message>
<source>These fields have {count} categories, and calibration takes {most} at most: {fields}. Merge some.</source>
<translation>Estes campos têm {count} categorias, e a calibração dos pesos aceita no máximo {most}: {fields}. Junte algumas.</translation>
</message>
<message>
<source>For bounds on the factors, choose logit or truncated as {method}. Or leave them empty.</source>
<translation>Para limitar os fatores, escolha logit ou truncado em {method}. Ou deixe os limites em branco.</translation>
</message>
<message>
<source>This method needs {lower} below 1 and {upper} above 1, such as 0.5 and 2.</source>
<translation>Este método precisa de {lower} abaixo de 1 e {upper} acima de 1, como 0.5 e 2.</translation>
</message>
<message>
<source>The weights average {mean:.6g}, and trimming keeps that. Set {lower} below it and {upper} above it.</source>
<translation>A média dos pesos é {mean:.6g}, e o aparamento a mantém. Defina {lower} abaixo dela e {upper} acima.</translation>
</message>
<message>
<source>these values are in more than one category: {values}. Put each value in only one category.</source>
<translation>estes valores estão em mais de uma categoria: {values}. Ponha cada valor em uma só categoria.</translation>
</message>
<message>
<source>these values are in no category: {values}. Add them to {categories}, or list them in {missing}.</source>
<translation>estes valores não estão em nenhuma categoria: {values}. Acrescente-os a {categories} ou liste-os em {missing}.</translation>
</message>
<message>
<source>no row is in these categories: {names}. Its values are {values}. Correct or remove them.</source>
<translation>nenhuma linha está nestas categorias: {names}. Os seus valores são {values}. Corrija-as ou remova-as.</translation>
</message>
<message>
<source>rows by category: {counts}.</source>
<translation>linhas por categoria: {counts}.</translation>
</message>
<message>
<source>no row is “{name}”. List the categories by these names: {names}.</source>
<translation>nenhuma linha é “{name}”. Liste as categorias com estes nomes: {names}.</translation>
</message>
<message>
<source>“{text}” is not a share. Write name=a/(a+b), where the denominator holds the numerator and more; or name=a+b for some of the categories.</source>
<translation>“{text}” não é uma proporção. Escreva name=a/(a+b), em que o denominador contém o numerador e algo mais; ou name=a+b para algumas das categorias.</translation>
</message>
<message>
<source>{option} needs from 2 to {most} categories, but has {count}: {names}. List them with semicolons between, as in employed=1;unemployed=2;inactive=3,4.</source>
<translation>{option} precisa de 2 a {most} categorias, mas tem {count}: {names}. Separe-as por ponto e vírgula, como em employed=1;unemployed=2;inactive=3,4.</translation>
</message>
<message>
<source>“{text}” can't be read. Write name=a/(a+b) or name=a+b, with these categories: {names}.</source>
<translation>Não é possível ler “{text}”. Escreva name=a/(a+b) ou name=a+b, com estas categorias: {names}.</translation>
</message>
<message>
<source>these values are listed both as yes and as missing: {values}. Choose one.</source>
<translation>estes valores estão indicados tanto como sim quanto como faltantes: {values}. Escolha um dos dois.</translation>
</message>
<message>
<source>{count} rows were read as empty, as asked: {values}.</source>
<translation>{count} linhas foram lidas como vazias, conforme pedido: {values}.</translation>
</message>
<message>
<source>no row holds a value that is listed as missing: {values}.</source>
<translation>nenhuma linha contém um valor indicado como faltante: {values}.</translation>
</message>
<message>
<source>{count} rows were read as empty, because of their labels: {values}.</source>
<translation>{count} linhas foram lidas como vazias, por causa dos seus rótulos: {values}.</translation>
</message>
<message>
<source>read as yes: {yes}. Read as no: {no}.</source>
<translation>lido como sim: {yes}. Lido como não: {no}.</translation>
</message>
<message>
<source>no row holds {absent}, which is listed in {yes}. Its values are: {values}.</source>
<translation>nenhuma linha contém {absent}, que consta em {yes}. Os seus valores são: {values}.</translation>
</message>
<message>
<source>besides yes and no it holds {values}.</source>
<translation>além de sim e não, contém {values}.</translation>
</message>
<message>
<source>Sampling errors come from the survey's replicate weights. Method: {type}.</source>
<translation>Os erros amostrais vêm dos pesos replicados da pesquisa. Método: {type}.</translation>
</message>
<message>
<source>Sampling errors allow for the calibration of the weights on {fields} ({work}).</source>
<translation>Os erros amostrais levam em conta a calibração dos pesos por {fields} ({work}).</translation>
</message>
<message>
<source>No survey weight was chosen. If the survey has weights, the estimates are biased without them.</source>
<translation>Nenhum peso amostral foi escolhido. Se a pesquisa tem pesos, as estimativas ficam enviesadas sem eles.</translation>
</message>
<message>
<source>No cluster field was chosen. If the survey sampled clusters, errors are too small without it.</source>
<translation>Nenhum campo de conglomerado foi escolhido. Se a pesquisa selecionou conglomerados, sem ele os erros ficam pequenos demais.</translation>
</message>
<message>
<source>A second stage of sampling needs a first. Choose the cluster field too.</source>
<translation>Um segundo estágio de amostragem precisa de um primeiro. Escolha também o campo de conglomerado.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty. They can't be placed in the survey design, and were left out.</source>
<translation>{count} de {rows} linhas estão vazias. Não é possível situá-las no plano amostral, e foram excluídas.</translation>
</message>
<message>
<source>every weight is 0. Choose the field that holds the survey weights.</source>
<translation>todos os pesos são 0. Escolha o campo que contém os pesos amostrais.</translation>
</message>
<message>
<source>{count} rows have a weight of 0. They stay in the design, but count towards no estimate.</source>
<translation>{count} linhas têm peso 0. Permanecem no plano amostral, mas não contam para nenhuma estimativa.</translation>
</message>
<message>
<source>the weights average {mean:.2f}. If they are relative, as in DHS and MICS, so are the totals.</source>
<translation>a média dos pesos é {mean:.2f}. Se forem relativos, como na DHS e na MICS, os totais também serão.</translation>
</message>
<message>
<source>No weight was chosen, so each row's weight is the inverse of its sampling fraction.</source>
<translation>Nenhum peso foi escolhido, por isso o peso de cada linha é o inverso da sua fração amostral.</translation>
</message>
<message>
<source>No weight was chosen, so every row has a weight of 1 and totals are those of the sample.</source>
<translation>Nenhum peso foi escolhido, por isso todas as linhas têm peso 1 e os totais são os da amostra.</translation>
</message>
<message>
<source>These fields were not used, since replicate weights must allow for them already: {fields}.</source>
<translation>Estes campos não foram usados, pois os pesos replicados já devem levá-los em conta: {fields}.</translation>
</message>
<message>
<source>Rows whose replicate weights are reduced together count as one cluster. That gives {count} clusters.</source>
<translation>As linhas cujos pesos replicados são reduzidos em conjunto contam como um conglomerado. Isso dá {count} conglomerados.</translation>
</message>
<message>
<source>the whole sample</source>
<translation>toda a amostra</translation>
</message>
<message>
<source>The second stage was not used. Without a finite population for the first stage, the spread between clusters already covers it.</source>
<translation>O segundo estágio não foi usado. Sem população finita no primeiro estágio, a dispersão entre conglomerados já o abrange.</translation>
</message>
<message>
<source>{count} clusters hold one second-stage unit, so the spread inside them can't be measured: {names}.</source>
<translation>{count} conglomerados têm uma só unidade de segundo estágio, por isso não é possível medir a dispersão dentro deles: {names}.</translation>
</message>
<message>
<source>Choose another rule for strata with one cluster.</source>
<translation>Escolha outra regra para os estratos com um só conglomerado.</translation>
</message>
<message>
<source>It is taken as 0.</source>
<translation>Considera-se que é 0.</translation>
</message>
<message>
<source>its {labels} values are repeated in different strata or clusters, and were read as {units} separate units.</source>
<translation>os seus {labels} valores repetem-se em estratos ou conglomerados diferentes, e foram lidos como {units} unidades distintas.</translation>
</message>
<message>
<source>it is empty in rows of: {names}. Give every row the population size or the sampling fraction.</source>
<translation>está vazio em linhas de: {names}. Informe em todas as linhas o tamanho da população ou a fração amostral.</translation>
</message>
<message>
<source>it must be the same throughout a stratum (at the second stage, a cluster), but varies in: {names} (such as {values}). Check the strata and this field.</source>
<translation>deve ser igual em todo o estrato (no segundo estágio, em todo o conglomerado), mas varia em: {names} (como {values}). Verifique os estratos e este campo.</translation>
</message>
<message>
<source>the population is smaller than the sample in: {names} (such as {population} for {sample} sampled). Give the number of units that could have been drawn, or else fractions from 0 to 1 throughout.</source>
<translation>a população é menor do que a amostra em: {names} (como {population} para {sample} na amostra). Informe o número de unidades que poderiam ter sido selecionadas, ou então frações de 0 a 1 em todas as linhas.</translation>
</message>
<message>
<source>{count} of {strata} strata hold only one cluster: {names}.</source>
<translation>{count} de {strata} estratos têm um só conglomerado: {names}.</translation>
</message>
<message>
<source>Each is compared with the mean cluster, which tends to overstate the variance.</source>
<translation>Cada um é comparado com o conglomerado médio, o que tende a sobrestimar a variância.</translation>
</message>
<message>
<source>They add nothing to the variance, which is right only if they were chosen with certainty.</source>
<translation>Nada acrescentam à variância, o que só é correto se foram selecionados com certeza.</translation>
</message>
<message>
<source>In each area, they add as much variance as its other strata do on average.</source>
<translation>Em cada área, acrescentam tanta variância quanto a média dos seus outros estratos.</translation>
</message>
<message>
<source>Merge each with a similar stratum, or choose another rule for strata with one cluster.</source>
<translation>Junte cada um a um estrato semelhante, ou escolha outra regra para os estratos com um só conglomerado.</translation>
</message>
<message>
<source>“{table}” seems to hold {count} replicate weights, “{first}” to “{last}”. They were not used.</source>
<translation>“{table}” parece conter {count} pesos replicados, de “{first}” a “{last}”. Eles não foram usados.</translation>
</message>
<message>
<source>The errors come from the clusters and strata.</source>
<translation>Os erros são calculados a partir dos conglomerados e dos estratos.</translation>
</message>
<message>
<source>The estimates do not need them, but the errors do, and may be far too small. Set {prefix} to “{value}”, and choose {type}.</source>
<translation>As estimativas não precisam deles, mas os erros sim, e podem ficar muito subestimados. Defina {prefix} como “{value}” e escolha {type}.</translation>
</message>
<message>
<source>its {clusters} clusters are in up to {most} areas each. If their numbers start again in each area, there are {pieces} clusters, and the errors are wrong: give each cluster an id of its own, or add the field of areas to {strata}. If the clusters do span areas, set {confirmed}.</source>
<translation>os seus {clusters} conglomerados estão em até {most} áreas cada um. Se a numeração recomeça em cada área, há {pieces} conglomerados, e os erros estão incorretos: dê a cada conglomerado um ID próprio, ou acrescente o campo das áreas a {strata}. Se os conglomerados de fato abrangem várias áreas, ative {confirmed}.</translation>
</message>
<message>
<source>“{name}” is in strata that share almost no other area: {strata}. If two areas have this name, they were pooled: choose a field of codes, or add the province to the name. If it is one area, set {confirmed}.</source>
<translation>“{name}” está em estratos que quase não têm outra área em comum: {strata}. Se duas áreas têm este nome, elas foram combinadas: escolha um campo de códigos, ou acrescente a província ao nome. Se é uma só área, ative {confirmed}.</translation>
</message>
<message>
<source>{count} of {total} cases have a code in place of an answer, and are left out.</source>
<translation>{count} de {total} casos têm um código no lugar de uma resposta, e são excluídos.</translation>
</message>
<message>
<source>{count} cases have no value, and are left out.</source>
<translation>{count} casos não têm valor e são excluídos.</translation>
</message>
<message>
<source>{count} of {total} cases have no answer. They are taken as never asked, and left out.</source>
<translation>{count} de {total} casos não têm resposta. Considera-se que a pergunta não lhes foi feita, e são excluídos.</translation>
</message>
<message>
<source>{count} of {total} cases have no answer, and count as “no”.</source>
<translation>{count} de {total} casos não têm resposta e contam como “não”.</translation>
</message>
<message>
<source>Only ever-married women were interviewed, so this indicator describes only them.</source>
<translation>Só foram entrevistadas mulheres alguma vez casadas, por isso este indicador descreve apenas essas mulheres.</translation>
</message>
<message>
<source>checked against a published figure</source>
<translation>comparada com um valor publicado</translation>
</message>
<message>
<source>run on DHS's model files, but not checked against a published figure</source>
<translation>executada nos arquivos-modelo da DHS, mas não comparada com um valor publicado</translation>
</message>
<message>
<source>never run on real data, because DHS's model files lack its variables</source>
<translation>nunca executada com dados reais, porque os arquivos-modelo da DHS não têm as suas variáveis</translation>
</message>
<message>
<source>unchecked, since it has never been run on a real MICS file</source>
<translation>não verificada, pois nunca foi executada em um arquivo MICS real</translation>
</message>
<message>
<source>your own rule</source>
<translation>a sua própria regra</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or give one of these ids: {ids}.</source>
<translation>Nenhum indicador corresponde a “{text}”. Tente menos palavras ou informe um destes IDs: {ids}.</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or browse them with “List DHS indicators”.</source>
<translation>Nenhum indicador corresponde a “{text}”. Tente menos palavras, em inglês, ou consulte-os com “Listar indicadores DHS”.</translation>
</message>
<message>
<source>No indicator matches “{text}”. Try fewer words, or browse them with dhs_list().</source>
<translation>Nenhum indicador corresponde a “{text}”. Tente menos palavras, em inglês, ou consulte-os com dhs_list().</translation>
</message>
<message>
<source>{count} indicators match “{text}”. Give the id of one: {ids}.</source>
<translation>{count} indicadores correspondem a “{text}”. Informe o ID de um: {ids}.</translation>
</message>
<message>
<source>A rule names a list of variables. Put it inside any(), all(), count() or first().</source>
<translation>Uma regra indica uma lista de variáveis. Coloque-a dentro de any(), all(), count() ou first().</translation>
</message>
<message>
<source>A rule pairs two lists of variables that differ in length. Make them match.</source>
<translation>Uma regra emparelha duas listas de variáveis de comprimentos diferentes. Iguale-os.</translation>
</message>
<message>
<source>Name an indicator, such as CN_NUTS_C_HA2 or “stunted”, or write a rule.</source>
<translation>Informe um indicador, como CN_NUTS_C_HA2 ou “stunted”, ou escreva uma regra.</translation>
</message>
<message>
<source>The rule “{rule}” has no period to set. Leave the period empty, or use “period” in a rule.</source>
<translation>A regra “{rule}” não tem período a definir. Deixe o período vazio ou use “period” em uma regra.</translation>
</message>
<message>
<source>No variable of the rules holds a value that is listed in {missing}: {values}.</source>
<translation>Nenhuma variável das regras contém um valor que conste em {missing}: {values}.</translation>
</message>
<message>
<source>No row of “{file}” meets the rule “{rule}”. This survey may not have asked it.</source>
<translation>Nenhuma linha de “{file}” satisfaz a regra “{rule}”. Esta pesquisa pode não ter feito a pergunta.</translation>
</message>
<message>
<source>National estimate: {estimate:.4g}. Unweighted cases, or exposure: {cases:.0f}.</source>
<translation>Estimativa nacional: {estimate:.4g}. Casos, ou exposição, sem ponderação: {cases:.0f}.</translation>
</message>
<message>
<source>Cases: {denominator}. Value: {rule}.</source>
<translation>Casos: {denominator}. Valor: {rule}.</translation>
</message>
<message>
<source>The period is the {months} months before the interview.</source>
<translation>O período são os {months} meses anteriores à entrevista.</translation>
</message>
<message>
<source>Status of this definition: {status}.</source>
<translation>Situação desta definição: {status}.</translation>
</message>
<message>
<source>Compare the national figure with the survey's report.</source>
<translation>Compare o valor nacional com o relatório da pesquisa.</translation>
</message>
<message>
<source>“{file}” was not used: the rows come only from {used}. Files are joined only for HIV, and then one of each kind that is needed. Leave it out, or read it on its own.</source>
<translation>“{file}” não foi usado: as linhas vêm apenas de {used}. Os arquivos só são unidos para o HIV, e então um de cada tipo necessário. Retire-o, ou leia-o separadamente.</translation>
</message>
<message>
<source>“{file}” was not used: the rows come only from {used}. Files are joined only for fertility.</source>
<translation>“{file}” não foi usado: as linhas vêm só de {used}. Os arquivos só são unidos para a fecundidade.</translation>
</message>
<message>
<source>{id} is made from {variables}, and needs {wanted}. What was given is {given}.</source>
<translation>{id} é calculado a partir de {variables} e requer {wanted}. Foi fornecido: {given}.</translation>
</message>
<message>
<source>A rate needs the period that it covers. Give it in months.</source>
<translation>Uma taxa precisa do período a que se refere. Informe-o em meses.</translation>
</message>
<message>
<source>{count} clusters have no case. Each keeps one row without a value, so that errors are correct.</source>
<translation>{count} conglomerados não têm nenhum caso. Cada um mantém uma linha sem valor, para que os erros fiquem corretos.</translation>
</message>
<message>
<source>{name} needs a rate of mortality or fertility by age band, such as CM_ECMR_C_U5M or FE_FRTR_W_TFR. Choose one, or leave it empty.</source>
<translation>{name} precisa de uma taxa de mortalidade ou de fecundidade por faixa etária, como CM_ECMR_C_U5M ou FE_FRTR_W_TFR. Escolha uma ou deixe em branco.</translation>
</message>
<message>
<source>No period of {years} years has its midpoint in the {months} months before the interviews. Raise {name}.</source>
<translation>Nenhum período de {years} anos tem o ponto médio nos {months} meses anteriores às entrevistas. Aumente {name}.</translation>
</message>
<message>
<source>The periods are {periods}: those whose midpoint is in the {months} months before the interviews, which were in {year} by the file's calendar. “time” is each period's midpoint.</source>
<translation>Os períodos são {periods}: aqueles cujo ponto médio está nos {months} meses anteriores às entrevistas, feitas em {year} pelo calendário do arquivo. “time” é o ponto médio de cada período.</translation>
</message>
<message>
<source>{period} ends {months:.0f} months after the interviews, so its rate is that of its earlier part.</source>
<translation>{period} termina {months:.0f} meses após as entrevistas, por isso a sua taxa é a da parte inicial.</translation>
</message>
<message>
<source>Each band's rate is deaths divided by months at risk, so rates differ a little from those of DHS reports. Earlier periods lack the children of older mothers, and of mothers who have died.</source>
<translation>A taxa de cada faixa é o número de óbitos dividido pelos meses de exposição ao risco, por isso as taxas diferem um pouco das dos relatórios da DHS. Nos períodos mais antigos faltam os filhos de mães mais velhas e de mães já falecidas.</translation>
</message>
<message>
<source>Only women under 50 were interviewed, so the oldest age known in the middle of a period is: {periods}. A band that passes that age is overstated, and one above it has no rate. To compare periods fairly, stop at a younger age, with a rule such as “fertility 15 20 25 30 35 40”.</source>
<translation>Só foram entrevistadas mulheres com menos de 50 anos, por isso a maior idade conhecida no meio de cada período é: {periods}. Uma faixa que ultrapassa essa idade é superestimada, e uma acima dela não tem taxa. Para comparar bem os períodos, pare em uma idade menor, com uma regra como “fertility 15 20 25 30 35 40”.</translation>
</message>
<message>
<source>“{file}” mixes DHS-8 with earlier surveys ({codes}), whose questions differ. Run each alone.</source>
<translation>“{file}” mistura a DHS-8 com pesquisas anteriores ({codes}), cujas perguntas são diferentes. Processe cada uma separadamente.</translation>
</message>
<message>
<source>The survey is of phase DHS-{phase} ({variable} is {codes}).</source>
<translation>A pesquisa é da fase DHS-{phase} ({variable} é {codes}).</translation>
</message>
<message>
<source>The definitions go up to DHS-8. Check the rule against this survey's questionnaire.</source>
<translation>As definições vão até a DHS-8. Compare a regra com o questionário desta pesquisa.</translation>
</message>
<message>
<source>The survey is assumed to be of phase DHS-8, because it has {names}.</source>
<translation>Supõe-se que a pesquisa é da fase DHS-8, porque tem {names}.</translation>
</message>
<message>
<source>The file does not say its phase (v000), so the rule for surveys before DHS-8 is used.</source>
<translation>O arquivo não informa a sua fase (v000), por isso é usada a regra das pesquisas anteriores à DHS-8.</translation>
</message>
<message>
<source>DHS-8 asks about births of the last {asked} months only, and its reports use {reported} months.</source>
<translation>A DHS-8 pergunta apenas sobre os nascimentos dos últimos {asked} meses, e os seus relatórios usam {reported} meses.</translation>
</message>
<message>
<source>So {id} covers {reported} months here, not {months}. Use the same period to compare surveys.</source>
<translation>Por isso {id} abrange aqui {reported} meses, e não {months}. Use o mesmo período para comparar pesquisas.</translation>
</message>
<message>
<source>Set {period} to {months} or less.</source>
<translation>Defina {period} como {months} ou menos.</translation>
</message>
<message>
<source>Maternity answers are those of each woman's latest live birth (m80 = 1), not of a stillbirth.</source>
<translation>As respostas sobre maternidade são as do último nascido vivo de cada mulher (m80 = 1), e não as de um natimorto.</translation>
</message>
<message>
<source>“{file}” has answers to {variables} only for births of the last {months} months. {count} cases are older.</source>
<translation>“{file}” só tem respostas a {variables} para os nascimentos dos últimos {months} meses. {count} casos são mais antigos.</translation>
</message>
<message>
<source>Leave them out in {denominator}.</source>
<translation>Exclua-os em {denominator}.</translation>
</message>
<message>
<source>Some children count as half a case. For the unit-level model, set {whole}.</source>
<translation>Algumas crianças contam como meio caso. Para o modelo de nível de unidade, ative {whole}.</translation>
</message>
<message>
<source>After “{kind}”, list the ages that separate the bands, in increasing order, such as 15 20 25.</source>
<translation>Depois de “{kind}”, liste em ordem crescente as idades que separam as faixas, como 15 20 25.</translation>
</message>
<message>
<source>“{file}” holds only five years of births. This rate needs the births file (BR).</source>
<translation>“{file}” contém só cinco anos de nascimentos. Esta taxa precisa do arquivo de nascimentos (BR).</translation>
</message>
<message>
<source>Only ever-married women were interviewed, so exposure is scaled to all women by awfactt.</source>
<translation>Só foram entrevistadas mulheres alguma vez casadas, por isso a exposição é expandida para todas as mulheres por awfactt.</translation>
</message>
<message>
<source>the women's file (IR)</source>
<translation>o arquivo das mulheres (IR)</translation>
</message>
<message>
<source>the men's file (MR)</source>
<translation>o arquivo dos homens (MR)</translation>
</message>
<message>
<source>the children's file (KR)</source>
<translation>o arquivo das crianças (KR)</translation>
</message>
<message>
<source>the births file (BR)</source>
<translation>o arquivo de nascimentos (BR)</translation>
</message>
<message>
<source>the pregnancies file (NR)</source>
<translation>o arquivo de gestações (NR)</translation>
</message>
<message>
<source>the household file (HR)</source>
<translation>o arquivo dos domicílios (HR)</translation>
</message>
<message>
<source>the household members' file (PR)</source>
<translation>o arquivo dos moradores (PR)</translation>
</message>
<message>
<source>the HIV test file (AR)</source>
<translation>o arquivo dos testes de HIV (AR)</translation>
</message>
<message>
<source>not a DHS recode file</source>
<translation>não é um arquivo recodificado da DHS</translation>
</message>
<message>
<source>“{file}” lacks {variables}, or has only blanks there, so this survey may not have asked it. Choose another indicator, or edit the rule.</source>
<translation>“{file}” não tem {variables}, ou só tem valores em branco ali, por isso esta pesquisa pode não ter feito a pergunta. Escolha outro indicador ou edite a regra.</translation>
</message>
<message>
<source>“{file}” lacks {variables}, or has only blanks there. Check the variables of the design.</source>
<translation>“{file}” não tem {variables}, ou só tem valores em branco ali. Verifique as variáveis do plano amostral.</translation>
</message>
<message>
<source>“{file}” is not a DHS recode file. Name the variable of its clusters.</source>
<translation>“{file}” não é um arquivo recodificado da DHS. Indique a variável dos seus conglomerados.</translation>
</message>
<message>
<source>Some sampling units ({unit}) hold several clusters. Estimate with “psu”, and place with “cluster”.</source>
<translation>Algumas unidades de amostragem ({unit}) contêm vários conglomerados. Estime com “psu” e atribua às áreas com “cluster”.</translation>
</message>
<message>
<source>Design: cluster {cluster}, stratum {stratum}, weight {weight}, urban {urban}, region {region}.</source>
<translation>Plano amostral: conglomerado {cluster}, estrato {stratum}, peso {weight}, urbano {urban}, região {region}.</translation>
</message>
<message>
<source>{first} has a stratum with one cluster, or only one stratum, so {name} gives the strata.</source>
<translation>{first} tem um estrato com um só conglomerado, ou um único estrato, por isso {name} define os estratos.</translation>
</message>
<message>
<source>“{file}” holds some people twice. Download it again.</source>
<translation>“{file}” contém algumas pessoas duas vezes. Baixe-o de novo.</translation>
</message>
<message>
<source>{count} of {people} people who were interviewed have a row among the {tests} tests.</source>
<translation>{count} de {people} pessoas entrevistadas têm uma linha entre os {tests} testes.</translation>
</message>
<message>
<source>{codes} stays an answer, as in DHS's tables. To leave those cases out, list it in {missing}.</source>
<translation>{codes} continua sendo uma resposta, como nas tabelas da DHS. Para excluir esses casos, indique-o em {missing}.</translation>
</message>
<message>
<source>{count} cases hold {codes}, which the rule takes as true values. They look like codes for “missing” or “don't know”. If so, list them in {missing}.</source>
<translation>{count} casos contêm {codes}, que a regra trata como valores reais. Parecem códigos de “faltante” ou “não sabe”. Se for o caso, indique-os em {missing}.</translation>
</message>
<message>
<source>The range “{run}” has no clear order. Its two ends must be in increasing order, and either differ only in their last number, as in q1..q12, or be equally long, as in h32a..h32s. Otherwise list the variables, with commas between.</source>
<translation>A sequência “{run}” não tem uma ordem clara. Os seus dois extremos devem estar em ordem crescente, e diferir apenas no último número, como em q1..q12, ou ter o mesmo comprimento, como em h32a..h32s. Caso contrário, liste as variáveis, separadas por vírgulas.</translation>
</message>
<message>
<source>A rule may have {limit} characters, and this has {count}. Shorten it.</source>
<translation>Uma regra pode ter {limit} caracteres, e esta tem {count}. Encurte-a.</translation>
</message>
<message>
<source>Rules have no function “{name}”. They have: {known}.</source>
<translation>As regras não têm a função “{name}”. Têm estas: {known}.</translation>
</message>
<message>
<source>In a rule, “{name}” takes {wanted} values, not {count}.</source>
<translation>Em uma regra, “{name}” recebe {wanted} valores, não {count}.</translation>
</message>
<message>
<source>A rule may nest {limit} levels deep. Simplify this one.</source>
<translation>Uma regra pode ter até {limit} níveis de aninhamento. Simplifique esta.</translation>
</message>
<message>
<source>at its end</source>
<translation>no final</translation>
</message>
<message>
<source>at “{text}”</source>
<translation>em “{text}”</translation>
</message>
<message>
<source>The rule “{rule}” can't be read {where}. Write it like this: v012 in 15..24 and not v502 = 1.</source>
<translation>Não é possível ler a regra “{rule}” {where}. Escreva-a assim: v012 in 15..24 and not v502 = 1.</translation>
</message>
<message>
<source>a rule looks for “{text}”, which no row holds. Correct the rule. The values are: {values}.</source>
<translation>uma regra procura “{text}”, que nenhuma linha contém. Corrija a regra. Os valores são: {values}.</translation>
</message>
<message>
<source>design-based direct estimation</source>
<translation>estimação direta baseada no plano amostral</translation>
</message>
<message>
<source>The limits of shares follow {work}.</source>
<translation>Os limites das proporções seguem {work}.</translation>
</message>
<message>
<source>The limits of quantiles follow {work}.</source>
<translation>Os limites dos quantis seguem {work}.</translation>
</message>
<message>
<source>Choose at least one outcome field.</source>
<translation>Escolha pelo menos um campo de variável de interesse.</translation>
</message>
<message>
<source>“fixed_est” and “fixed_se” add phantom clusters to every sampled area, needed or not.</source>
<translation>“fixed_est” e “fixed_se” acrescentam conglomerados fictícios a todas as áreas com amostra, precisem ou não.</translation>
</message>
<message>
<source>no row with a value has both an area and a weight. Check these fields.</source>
<translation>nenhuma linha com valor tem área e peso ao mesmo tempo. Verifique esses campos.</translation>
</message>
<message>
<source>it separates the clusters and strata of {count} surveys.</source>
<translation>separa os conglomerados e os estratos de {count} pesquisas.</translation>
</message>
<message>
<source>If the same clusters were visited at several times, name their survey in {round}.</source>
<translation>Se os mesmos conglomerados foram visitados em vários períodos, indique a sua pesquisa em {round}.</translation>
</message>
<message>
<source>Choose the field of “{survey}” that names each row's area, or leave the areas empty.</source>
<translation>Escolha o campo de “{survey}” que indica a área de cada linha, ou deixe as áreas vazias.</translation>
</message>
<message>
<source>every row is empty. Choose the field that names the areas.</source>
<translation>todas as linhas estão vazias. Escolha o campo que indica as áreas.</translation>
</message>
<message>
<source>{count} rows, with {share:.1%} of the weight, have no area. They are not used in any area's estimate.</source>
<translation>{count} linhas, com {share:.1%} do peso, não têm área. Não são usadas na estimativa de nenhuma área.</translation>
</message>
<message>
<source>{count} rows are empty. Fill them in, or repair variances without this field.</source>
<translation>{count} linhas estão vazias. Preencha-as ou corrija as variâncias sem este campo.</translation>
</message>
<message>
<source>design-based direct estimation of poverty indicators</source>
<translation>estimação direta de indicadores de pobreza baseada no plano amostral</translation>
</message>
<message>
<source>{failed} of the {count} bootstrap replicates could not be calibrated, and were used as they are. So the bootstrap's errors are usually too large. This happens when a calibrated category is in few clusters.</source>
<translation>Não foi possível calibrar {failed} das {count} réplicas bootstrap, que foram usadas como estão. Por isso, os erros do bootstrap costumam ficar grandes demais. Isso acontece quando uma categoria calibrada está em poucos conglomerados.</translation>
</message>
<message>
<source>{count} of {rows} rows are empty. They stay in the design, but not in the estimate.</source>
<translation>{count} de {rows} linhas estão vazias. Permanecem no plano amostral, mas não na estimativa.</translation>
</message>
<message>
<source>it holds only 0 and 1, not amounts. Use {tool} for a share.</source>
<translation>contém só 0 e 1, não quantidades. Use {tool} para uma proporção.</translation>
</message>
<message>
<source>{count} rows are negative, and were kept. They can push a gap or a Gini above 1.</source>
<translation>{count} linhas são negativas e foram mantidas. Podem levar o hiato ou o Gini acima de 1.</translation>
</message>
<message>
<source>{count} of {areas} areas have no sample, and so no estimate: {names}.</source>
<translation>{count} de {areas} áreas não têm amostra e, portanto, não têm estimativa: {names}.</translation>
</message>
<message>
<source>{count} of {areas} areas have one cluster, or the same share of poor in every cluster, so “se” does not measure the error of their headcount: {names}.</source>
<translation>{count} de {areas} áreas têm um só conglomerado, ou a mesma proporção de pobres em todos, por isso “se” não mede o erro da sua incidência de pobreza: {names}.</translation>
</message>
<message>
<source>Without replicates, the Gini, the quintile share ratio and the quantiles have no errors.</source>
<translation>Sem réplicas, o Gini, a razão entre quintis e os quantis ficam sem medida de erro.</translation>
</message>
<message>
<source>Without replicates, the errors take the estimated poverty line as exact.</source>
<translation>Sem réplicas, os erros tratam como exata a linha de pobreza estimada.</translation>
</message>
<message>
<source>times and rounds get their own rows. Leave it out of the groups, or rename it.</source>
<translation>os períodos e as rodadas têm linhas próprias. Retire-o dos grupos ou renomeie-o.</translation>
</message>
<message>
<source>Several surveys report on one time. Each has its own rows in the long table, for models. The rows without a round pool the surveys by their weights, so the survey with the larger weights counts for more.</source>
<translation>Várias pesquisas se referem a um mesmo período. Cada uma tem linhas próprias na tabela longa, para os modelos. As linhas sem rodada combinam as pesquisas pelos seus pesos, por isso a de pesos maiores conta mais.</translation>
</message>
<message>
<source>{count} rows are empty. They count in the result for all groups together, but not in any single group.</source>
<translation>{count} linhas estão vazias. Contam no resultado de todos os grupos juntos, mas não em nenhum grupo isolado.</translation>
</message>
<message>
<source>“{table}” needs the fields variable, category and total, and has: {fields}. Give it a row for each category, such as: sex, female, 51200.</source>
<translation>“{table}” precisa dos campos variable, category e total, e tem: {fields}. Inclua uma linha por categoria, como: sex, female, 51200.</translation>
</message>
<message>
<source>all rows</source>
<translation>todas as linhas</translation>
</message>
<message>
<source>Rows {rows} of “{table}” lack a variable or a total, or have a negative count. Correct them.</source>
<translation>As linhas {rows} de “{table}” não têm variável ou total, ou têm contagem negativa. Corrija-as.</translation>
</message>
<message>
<source>“{survey}” has no fields {fields}. Use the names of its fields: {known}.</source>
<translation>“{survey}” não tem os campos {fields}. Use os nomes dos seus campos: {known}.</translation>
</message>
<message>
<source>it is 0 in every row, so no weights can give its total. Leave out that margin.</source>
<translation>é 0 em todas as linhas, por isso nenhum peso pode dar o seu total. Retire essa marginal.</translation>
</message>
<message>
<source>it is empty in only some rows of “{field}”. Fill it in, and leave out rows that hold a sum.</source>
<translation>está vazio só em algumas linhas de “{field}”. Preencha-o e retire as linhas que contêm uma soma.</translation>
</message>
<message>
<source>these categories have people in “{table}”, but no sample: {names}.</source>
<translation>estas categorias têm população em “{table}”, mas não têm amostra: {names}.</translation>
</message>
<message>
<source>these categories have a sample, but no people in “{table}”: {names}.</source>
<translation>estas categorias têm amostra, mas não têm população em “{table}”: {names}.</translation>
</message>
<message>
<source>Check their spelling, or merge each with a similar category in both tables.</source>
<translation>Verifique a grafia, ou junte cada uma a uma categoria semelhante nas duas tabelas.</translation>
</message>
<message>
<source>“{field}” has more than one total for: {names}. Keep one row for each.</source>
<translation>“{field}” tem mais de um total para: {names}. Mantenha uma linha para cada.</translation>
</message>
<message>
<source>every margin must add up to the same population, but the sums are: {sums}. Take them from one source and date, or scale them to one sum.</source>
<translation>todas as marginais devem somar a mesma população, mas as somas são: {sums}. Use uma só fonte e data, ou reescale-as para a mesma soma.</translation>
</message>
<message>
<source>the household file (hh)</source>
<translation>o arquivo dos domicílios (hh)</translation>
</message>
<message>
<source>the household members' file (hl)</source>
<translation>o arquivo dos moradores (hl)</translation>
</message>
<message>
<source>the women's file (wm)</source>
<translation>o arquivo das mulheres (wm)</translation>
</message>
<message>
<source>the men's file (mn)</source>
<translation>o arquivo dos homens (mn)</translation>
</message>
<message>
<source>the file of children under five (ch)</source>
<translation>o arquivo das crianças menores de cinco anos (ch)</translation>
</message>
<message>
<source>the file of children of 5 to 17 (fs)</source>
<translation>o arquivo das crianças de 5 a 17 anos (fs)</translation>
</message>
<message>
<source>the birth history (bh)</source>
<translation>o histórico de nascimentos (bh)</translation>
</message>
<message>
<source>not a MICS file</source>
<translation>não é um arquivo MICS</translation>
</message>
<message>
<source>“{file}” lacks {variable}, so it is not a MICS6 file. Other rounds use the same names for other questions. Write a rule of your own, from this survey's questionnaire.</source>
<translation>“{file}” não tem {variable}, logo não é um arquivo da MICS6. Outras rodadas usam os mesmos nomes para outras perguntas. Escreva uma regra própria, com base no questionário desta pesquisa.</translation>
</message>
<message>
<source>“{file}” is not a MICS file. Name the variables of its clusters and weights.</source>
<translation>“{file}” não é um arquivo MICS. Indique as variáveis dos seus conglomerados e pesos.</translation>
</message>
<message>
<source>no interview has code 1 (complete). Give the file with its codes.</source>
<translation>nenhuma entrevista tem o código 1 (completa). Forneça o arquivo com os seus códigos.</translation>
</message>
<message>
<source>{count} of {rows} interviews are not complete, and are left out.</source>
<translation>{count} de {rows} entrevistas não estão completas e são excluídas.</translation>
</message>
<message>
<source>{count} children who died have no age at death (BH9C), and are left out. The rates are too low.</source>
<translation>{count} crianças falecidas não têm idade ao morrer (BH9C) e são excluídas. As taxas ficam subestimadas.</translation>
</message>
<message>
<source>{count} births of “{births}” have no mother in “{women}”. Choose both complete files, from the same survey.</source>
<translation>{count} nascimentos de “{births}” não têm mãe em “{women}”. Escolha os dois arquivos completos, da mesma pesquisa.</translation>
</message>
<message>
<source>Some sampling units (PSU) hold several clusters. Estimate with “cluster”, and place with “hh1”.</source>
<translation>Algumas unidades de amostragem (PSU) contêm vários conglomerados. Estime com “cluster” e localize com “hh1”.</translation>
</message>
<message>
<source>HH6 has kinds of place besides urban and rural: {kinds}. Their rows are empty in “urban”.</source>
<translation>HH6 tem outros tipos de local além de urbano e rural: {kinds}. As suas linhas ficam vazias em “urban”.</translation>
</message>
<message>
<source>This is a share of people, so each household's weight is multiplied by its members (HH48).</source>
<translation>Esta é uma proporção de pessoas, por isso o peso de cada domicílio é multiplicado pelo número de moradores (HH48).</translation>
</message>
<message>
<source>For a share, list the codes for yes in {yes}, and those for no answer in {missing}.</source>
<translation>Para uma proporção, indique os códigos de sim em {yes}, e os de não resposta em {missing}.</translation>
</message>
<message>
<source>They were averaged as numbers. If that is right, set {kind} to an amount.</source>
<translation>A sua média foi calculada como se fossem números. Se isso está certo, defina {kind} como uma quantidade.</translation>
</message>
<message>
<source>{values} look like codes for “missing”, but were read as numbers.</source>
<translation>{values} parecem códigos de “faltante”, mas foram lidos como números.</translation>
</message>
<message>
<source>If they are codes, list them in {missing}. If they are real, set {confirmed}.</source>
<translation>Se forem códigos, indique-os em {missing}. Se forem valores reais, ative {confirmed}.</translation>
</message>
<message>
<source>these values are far from all others: {values}.</source>
<translation>estes valores estão muito longe de todos os outros: {values}.</translation>
</message>
<message>
<source>Correct them, or list them in {missing}. If they are real, set {confirmed}.</source>
<translation>Corrija-os, ou indique-os em {missing}. Se forem valores reais, ative {confirmed}.</translation>
</message>
<message>
<source>its values ({values}) look like answer codes.</source>
<translation>os seus valores ({values}) parecem códigos de resposta.</translation>
</message>
<message>
<source>Rows: {rows}. The mean is {mean} with them, and {without} without.</source>
<translation>Linhas: {rows}. A média é {mean} com elas e {without} sem elas.</translation>
</message>
<message>
<source>{values} look like codes for “missing”, but were counted as no in {count} rows. To leave them out, list them in {missing}.</source>
<translation>{values} parecem códigos de “faltante”, mas foram contados como não em {count} linhas. Para excluí-los, indique-os em {missing}.</translation>
</message>
<message>
<source>every row is empty. Choose the field that holds the outcome.</source>
<translation>todas as linhas estão vazias. Escolha o campo que contém a variável de interesse.</translation>
</message>
<message>
<source>it is 0 or empty in every row that has a value of “{outcome}”. Choose another field.</source>
<translation>é 0 ou está vazio em todas as linhas com valor de “{outcome}”. Escolha outro campo.</translation>
</message>
<message>
<source>its {count:.0f} trials are counted as cases. If they are money, time or another amount, set the kind of outcome to a rate or ratio.</source>
<translation>as suas {count:.0f} tentativas são contadas como casos. Se forem dinheiro, tempo ou outra quantidade, defina o tipo de variável de interesse como taxa ou razão.</translation>
</message>
<message>
<source>So it is taken as a rate or ratio. If it is meant as a share, correct these rows.</source>
<translation>Por isso, é tratado como taxa ou razão. Se deveria ser uma proporção, corrija estas linhas.</translation>
</message>
<message>
<source>{events:.10g} of {trials:.10g}</source>
<translation>{events:.10g} de {trials:.10g}</translation>
</message>
<message>
<source>there are more events than trials in {count} rows, such as {pairs}.</source>
<translation>há mais eventos do que tentativas em {count} linhas, como {pairs}.</translation>
</message>
<message>
<source>estimated as a share.</source>
<translation>estimado como proporção.</translation>
</message>
<message>
<source>estimated as a share, with limits on the logit scale.</source>
<translation>estimado como proporção, com limites na escala logit.</translation>
</message>
<message>
<source>estimated as a rate or ratio, with limits on the log scale.</source>
<translation>estimado como taxa ou razão, com limites na escala log.</translation>
</message>
<message>
<source>estimated as an amount, with symmetric limits.</source>
<translation>estimado como quantidade, com limites simétricos.</translation>
</message>
<message>
<source>Correct them or, if this is not a share, set the kind of outcome to a rate or ratio.</source>
<translation>Corrija-as ou, se não for uma proporção, defina o tipo de variável de interesse como taxa ou razão.</translation>
</message>
<message>
<source>Give either a poverty line or a field that holds the lines, not both.</source>
<translation>Informe uma linha de pobreza ou um campo com as linhas de pobreza, mas não ambos.</translation>
</message>
<message>
<source>The poverty line must be above 0. Give it in the outcome's unit.</source>
<translation>A linha de pobreza deve ser maior que 0. Informe-a na unidade da variável de interesse.</translation>
</message>
<message>
<source>{count} rows have no poverty line above 0 ({values}). Give every row its line.</source>
<translation>{count} linhas da tabela não têm linha de pobreza acima de 0 ({values}). Informe a de cada uma.</translation>
</message>
<message>
<source>empty</source>
<translation>vazio</translation>
</message>
<message>
<source>The survey's median is not above 0, so it gives no poverty line. Give a line.</source>
<translation>A mediana da pesquisa não é maior que 0, por isso não fornece uma linha de pobreza. Informe uma.</translation>
</message>
<message>
<source>No poverty line was given, so it is {share:.0%} of the survey's median: {line:.7g}.</source>
<translation>Nenhuma linha de pobreza foi informada, por isso usa-se {share:.0%} da mediana da pesquisa: {line:.7g}.</translation>
</message>
<message>
<source>{poor} of {count} survey rows are below the poverty line. Check that the line and the outcome have the same unit and period.</source>
<translation>{poor} de {count} observações da pesquisa estão abaixo da linha de pobreza. Verifique se a linha e a variável de interesse têm a mesma unidade e o mesmo período.</translation>
</message>
<message>
<source>Quantiles need a row for each person or household. Leave {quantiles} or {trials} empty.</source>
<translation>Os quantis precisam de uma linha por pessoa ou domicílio. Deixe {quantiles} ou {trials} em branco.</translation>
</message>
<message>
<source>“{name}” is a share, so it gets no quantiles.</source>
<translation>“{name}” é uma proporção, por isso não tem quantis.</translation>
</message>
<message>
<source>“{name}” is both an outcome and a quantile. Rename the field.</source>
<translation>“{name}” é ao mesmo tempo variável de interesse e quantil. Renomeie o campo.</translation>
</message>
<message>
<source>{name}, percentile {percent:g}</source>
<translation>{name}, percentil {percent:g}</translation>
</message>
<message>
<source>A jackknife can't measure the error of a quantile from replicate quantiles. {switch}.</source>
<translation>Um jackknife não pode medir o erro de um quantil a partir dos quantis das réplicas. {switch}.</translation>
</message>
<message>
<source>{name} can't be {value}. Give shares between 0 and 1, with semicolons between: 0.2;0.5.</source>
<translation>{name} não pode ser {value}. Informe proporções entre 0 e 1, separadas por ponto e vírgula: 0.2;0.5.</translation>
</message>
<message>
<source>{indicator}, at one time or more</source>
<translation>{indicator}, em um ou mais períodos</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have no sample, and so no estimate: {names}.</source>
<translation>{indicator}: {count} de {areas} áreas não têm amostra e, portanto, não têm estimativa: {names}.</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, so “se” does not measure their error. “fixed_est” and “fixed_se” add phantom clusters, for use in models: {names}.</source>
<translation>{indicator}: {count} de {areas} áreas têm um só conglomerado, ou conglomerados todos com o mesmo valor, por isso “se” não mede o seu erro. “fixed_est” e “fixed_se” acrescentam conglomerados fictícios, para uso em modelos: {names}.</translation>
</message>
<message>
<source>{indicator}: {count} of {areas} areas have one cluster, or clusters that all have the same value, and are left without a usable standard error: {names}.</source>
<translation>{indicator}: {count} de {areas} áreas têm um só conglomerado, ou conglomerados todos com o mesmo valor, e ficam sem erro padrão utilizável: {names}.</translation>
</message>
<message>
<source>{indicator}: in {count} of {areas} areas “fixed_se” is under half that of a simple random sample, as they resemble their phantom clusters. An area model will trust them too much: {names}. {switch} to prevent that.</source>
<translation>{indicator}: em {count} de {areas} áreas, “fixed_se” é menos da metade do erro de uma amostra aleatória simples, pois elas se parecem com os seus conglomerados fictícios. Um modelo de área confiará demais nelas: {names}. {switch} para evitar isso.</translation>
</message>
<message>
<source>{indicator}: in {count} of {areas} areas “fixed_se” was raised to its minimum: {names}.</source>
<translation>{indicator}: em {count} de {areas} áreas, “fixed_se” foi elevado ao seu mínimo: {names}.</translation>
</message>
<message>
<source>{indicator} by {fields}: of {rows} rows, {unsampled} have no sample, {lacking} have no measured error, and {repaired} got phantom clusters. The note field says which.</source>
<translation>{indicator} por {fields}: de {rows} linhas, {unsampled} não têm amostra, {lacking} não têm erro medido e {repaired} receberam conglomerados fictícios. O campo note indica quais.</translation>
</message>
<message>
<source>Balanced repeated replication (BRR)</source>
<translation>Replicação repetida balanceada (BRR)</translation>
</message>
<message>
<source>Fay's method</source>
<translation>Método de Fay</translation>
</message>
<message>
<source>Jackknife without strata (JK1)</source>
<translation>Jackknife sem estratos (JK1)</translation>
</message>
<message>
<source>Jackknife within strata (JKn)</source>
<translation>Jackknife por estrato (JKn)</translation>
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
<translation>Diferenças sucessivas</translation>
</message>
<message>
<source>Fay's method needs {rho}, from 0 to below 1. The survey's documentation gives it: often 0.5.</source>
<translation>O método de Fay precisa de {rho}, de 0 a menos de 1. A documentação da pesquisa o informa: em geral, 0.5.</translation>
</message>
<message>
<source>{rho} is only for Fay's method. Choose that as {type}, or leave it empty.</source>
<translation>{rho} só serve para o método de Fay. Escolha-o em {type} ou deixe em branco.</translation>
</message>
<message>
<source>A jackknife within strata needs {scales}. A replicate's scale is (n - 1)/n, for the n clusters of its stratum. The survey's documentation lists them.</source>
<translation>Um jackknife por estrato precisa de {scales}. A escala de uma réplica é (n - 1)/n, para os n conglomerados do seu estrato. A documentação da pesquisa as lista.</translation>
</message>
<message>
<source>Choose {type} too. The survey's documentation says how its replicate weights were made.</source>
<translation>Escolha também {type}. A documentação da pesquisa diz como os pesos replicados foram feitos.</translation>
</message>
<message>
<source>{scales} lists {given} values for {count} replicates. Give one for all, or one for each.</source>
<translation>{scales} lista {given} valores para {count} réplicas. Informe um para todas ou um para cada.</translation>
</message>
<message>
<source>Errors come from {count} replicate weights, “{first}” to “{last}”. Method: {type}.</source>
<translation>Os erros vêm de {count} pesos replicados, de “{first}” a “{last}”. Método: {type}.</translation>
</message>
<message>
<source>“{table}” has no series of fields such as “{prefix}1”, “{prefix}2”. Check {name}.</source>
<translation>“{table}” não tem uma sequência de campos como “{prefix}1”, “{prefix}2”. Verifique {name}.</translation>
</message>
<message>
<source>It has “{first}” to “{last}”.</source>
<translation>Tem de “{first}” a “{last}”.</translation>
</message>
<message>
<source>The replicate weights of “{table}” have gaps: {fields} can't be found. The errors need all of them. Export the survey again, with every replicate weight.</source>
<translation>Os pesos replicados de “{table}” têm lacunas: faltam {fields}. Os erros precisam de todos. Exporte a pesquisa novamente, com todos os pesos replicados.</translation>
</message>
<message>
<source>These replicate weights of “{table}” share a number: {fields}. Rename or remove one set.</source>
<translation>Estes pesos replicados de “{table}” têm o mesmo número: {fields}. Renomeie ou remova um dos conjuntos.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” average near 1, so they are factors and not weights.</source>
<translation>Os campos “{first}” a “{last}” de “{table}” têm média próxima de 1, logo são fatores, e não pesos.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” average near the weight, so they are not factors.</source>
<translation>Os campos “{first}” a “{last}” de “{table}” têm média próxima do peso, logo não são fatores.</translation>
</message>
<message>
<source>“{first}” to “{last}” of “{table}” give {times:.3g} times the total of the survey weight, so they are not its replicates. Choose the weight that they belong to, in the same unit.</source>
<translation>Os campos “{first}” a “{last}” de “{table}” dão {times:.3g} vezes o total do peso amostral, logo não são as suas réplicas. Escolha o peso a que pertencem, na mesma unidade.</translation>
</message>
<message>
<source>The replicate weights of “{table}” all equal the weight, so they show no error. Check {name}.</source>
<translation>Os pesos replicados de “{table}” são todos iguais ao peso, por isso não mostram erro algum. Verifique {name}.</translation>
</message>
<message>
<source>The replicate weights do not vary as this method expects: {type}. Errors may be {times:.2g} times their true size. Check {name}, {rho} and {scales} against the survey's documentation. If they are right, as where much of the population was sampled, set {confirmed}.</source>
<translation>Os pesos replicados não variam como este método prevê: {type}. Os erros podem ter {times:.2g} vezes o tamanho real. Confira {name}, {rho} e {scales} com a documentação da pesquisa. Se estiverem certos, como quando grande parte da população foi amostrada, ative {confirmed}.</translation>
</message>
<message>
<source>{name} can't be {value}. Give positive numbers, with semicolons between: 0.875, or 0.5;0.75.</source>
<translation>{name} não pode ser {value}. Informe números positivos, separados por ponto e vírgula: 0.875, ou 0.5;0.75.</translation>
</message>
<message>
<source>Replicate weights of “{table}” are empty: {fields}, in rows {rows}. Fill them in. If an empty value means that the row is left out of that replicate, write 0.</source>
<translation>Há pesos replicados vazios em “{table}”: {fields}, nas linhas {rows}. Preencha-os. Se um valor vazio significa que a linha fica fora dessa réplica, escreva 0.</translation>
</message>
<message>
<source>“{weight}” seems to have replicate weights of its own, “{first}” to “{last}”. Check {name}.</source>
<translation>“{weight}” parece ter pesos replicados próprios, de “{first}” a “{last}”. Verifique {name}.</translation>
</message>
<message>
<source>There is nothing to do. Give {margins} to calibrate the weights, or {upper} to trim them.</source>
<translation>Não há nada a fazer. Informe {margins} para calibrar os pesos, ou {upper} para apará-los.</translation>
</message>
<message>
<source>Trimming left {low} weights at the lower limit and {high} at the upper. Their sum is unchanged.</source>
<translation>O aparamento deixou {low} pesos no limite inferior e {high} no superior. A soma não mudou.</translation>
</message>
<message>
<source>The weights add up to {own:.7g}, and the margins to {population:.7g}. The weights were first scaled to the margins, as relative weights must be. Otherwise, check that both count the same people.</source>
<translation>Os pesos somam {own:.7g}, e as marginais, {population:.7g}. Os pesos foram antes reescalados para as marginais, como é preciso com pesos relativos. Se não for o caso, verifique se ambos contam as mesmas pessoas.</translation>
</message>
<message>
<source>Replicate weight {number} can't be calibrated.</source>
<translation>Não é possível calibrar o peso replicado {number}.</translation>
</message>
<message>
<source>No weights match all the totals of “{table}”. The largest differences are in: {names}.</source>
<translation>Nenhum conjunto de pesos atinge todos os totais de “{table}”. As maiores diferenças estão em: {names}.</translation>
</message>
<message>
<source>Check that the margins agree with each other, or merge small categories.</source>
<translation>Verifique se as marginais são coerentes entre si, ou junte as categorias pequenas.</translation>
</message>
<message>
<source>It gives these categories no weight: {names}. Merge each with a similar one in both tables.</source>
<translation>Não dá peso a estas categorias: {names}. Junte cada uma a outra semelhante nas duas tabelas.</translation>
</message>
<message>
<source>Factors from {low:g} to {high:g} are not enough to match the totals. On average, these categories need: {names}.</source>
<translation>Fatores de {low:g} a {high:g} não bastam para atingir os totais. Em média, estas categorias precisam de: {names}.</translation>
</message>
<message>
<source>Widen {lower} and {upper}.</source>
<translation>Amplie o intervalo entre {lower} e {upper}.</translation>
</message>
<message>
<source>Merge small categories, or choose the logit method with bounds.</source>
<translation>Junte as categorias pequenas ou escolha o método logit com limites.</translation>
</message>
<message>
<source>{count} of the new weights are negative, and the estimators will refuse them.</source>
<translation>{count} dos novos pesos são negativos, e os estimadores os recusarão.</translation>
</message>
<message>
<source>Some weights were multiplied by as little as {low:.2g} or as much as {high:.3g}.</source>
<translation>Alguns pesos foram multiplicados por fatores tão baixos quanto {low:.2g} ou tão altos quanto {high:.3g}.</translation>
</message>
<message>
<source>To estimate with the new weights, set: {settings}.</source>
<translation>Para estimar com os novos pesos, defina: {settings}.</translation>
</message>
<message>
<source>The new replicate weights are full weights, not factors.</source>
<translation>Os novos pesos replicados são pesos completos, e não fatores.</translation>
</message>
<message>
<source>Sum of the weights</source>
<translation>Soma dos pesos</translation>
</message>
<message>
<source>Smallest weight</source>
<translation>Menor peso</translation>
</message>
<message>
<source>Median weight</source>
<translation>Peso mediano</translation>
</message>
<message>
<source>Largest weight</source>
<translation>Maior peso</translation>
</message>
<message>
<source>Design effect of unequal weights (Kish)</source>
<translation>Efeito do plano amostral por pesos desiguais (Kish)</translation>
</message>
<message>
<source>Smallest factor</source>
<translation>Menor fator</translation>
</message>
<message>
<source>Largest factor</source>
<translation>Maior fator</translation>
</message>
<message>
<source>Weights were multiplied by {low:.3g} to {high:.3g}. The design effect of unequal weights went from {before:.3f} to {after:.3f}.</source>
<translation>Os pesos foram multiplicados por {low:.3g} a {high:.3g}. O efeito do plano amostral por pesos desiguais passou de {before:.3f} para {after:.3f}.</translation>
</message>
<message>
<source>The outcomes were not estimated, since some weights are negative.</source>
<translation>As variáveis de interesse não foram estimadas, pois alguns pesos são negativos.</translation>
</message>
<message>
<source>{name}: standard error</source>
<translation>{name}: erro padrão</translation>
</message>
<message>
<source>{name} was {before:.5g} (standard error {before_se:.3g}), and is {after:.5g} ({after_se:.3g}).</source>
<translation>{name} era {before:.5g} (erro padrão {before_se:.3g}) e passou a {after:.5g} ({after_se:.3g}).</translation>
</message>
<message>
<source>there is no id in rows {rows}. Give each area an id, or delete those rows.</source>
<translation>não há ID nas linhas {rows}. Dê um ID a cada área ou apague essas linhas.</translation>
</message>
<message>
<source>these ids occur more than once: {ids}. Choose a field that is unique, or dissolve the parts of each area into one row.</source>
<translation>estes IDs ocorrem mais de uma vez: {ids}. Escolha um campo com valores únicos ou dissolva as partes de cada área em uma só linha.</translation>
</message>
<message>
<source>NA was read as missing, as the other parents are numbers. Fill in the parents of: {areas}.</source>
<translation>NA foi lido como faltante, pois as outras áreas superiores são números. Preencha as áreas superiores de: {areas}.</translation>
</message>
<message>
<source>NA was read as the code of a parent, of {areas}. If it means missing, fill in their parents.</source>
<translation>NA foi lido como o código de uma área superior, a de {areas}. Se significa faltante, preencha as suas áreas superiores.</translation>
</message>
<message>
<source>parents that differ only in case, spacing or leading zeros were taken as one: {pairs}.</source>
<translation>as áreas superiores que só diferem em maiúsculas, espaços ou zeros à esquerda foram tomadas como uma só: {pairs}.</translation>
</message>
<message>
<source>there is no value for these areas: {areas}. Fill it in for every area.</source>
<translation>não há valor para estas áreas: {areas}. Preencha-o para todas as áreas.</translation>
</message>
<message>
<source>in “{areas}” this field names {count} larger areas, not the {total} areas of “{id_field}”. Choose a layer of those larger areas, or disaggregate the data. If it does hold ids of “{id_field}”, rename it.</source>
<translation>em “{areas}”, este campo indica {count} áreas maiores, e não as {total} áreas de “{id_field}”. Escolha uma camada dessas áreas maiores ou desagregue os dados. Se ele de fato contém IDs de “{id_field}”, renomeie-o.</translation>
</message>
<message>
<source>{count} ids are not in field “{field}” of “{areas}”: {ids}.</source>
<translation>{count} IDs não estão no campo “{field}” de “{areas}”: {ids}.</translation>
</message>
<message>
<source>Areas that no row matched: {areas}.</source>
<translation>Áreas sem nenhuma linha correspondente: {areas}.</translation>
</message>
<message>
<source>The closest names: {pairs}.</source>
<translation>Os nomes mais parecidos: {pairs}.</translation>
</message>
<message>
<source>Use the same ids in both, pair them with the tool “Match area names” (sae:matchnames), or filter out rows that are outside these areas.</source>
<translation>Use os mesmos IDs em ambos, emparelhe-os com a ferramenta “Associar nomes de áreas” (sae:matchnames), ou exclua com um filtro as linhas que estão fora destas áreas.</translation>
</message>
<message>
<source>Use the same ids in both, pair them with match_names, or drop rows outside these areas.</source>
<translation>Use os mesmos IDs em ambos, emparelhe-os com match_names, ou retire as linhas que estão fora destas áreas.</translation>
</message>
<message>
<source>{count} categories, compared with “{base}”.</source>
<translation>{count} categorias, comparadas com “{base}”.</translation>
</message>
<message>
<source>it is “{value}” everywhere. Leave it out.</source>
<translation>é “{value}” em toda parte. Retire-o.</translation>
</message>
<message>
<source>it has {count} different values ({values}), too many for categories. Merge them or leave it out.</source>
<translation>tem {count} valores diferentes ({values}), demais para categorias. Junte-os ou retire o campo.</translation>
</message>
<message>
<source>The model has {terms} terms (the overall level{names}), but there are only {count} {unit}. Use fewer covariates, or data on more areas.</source>
<translation>O modelo tem {terms} termos (o nível geral{names}), mas há apenas {count} {unit}. Use menos covariáveis ou dados de mais áreas.</translation>
</message>
<message>
<source>These covariates or categories do not vary among the {unit}, so their effect is unknown: {names}. Leave them out, or merge the category with another.</source>
<translation>Estas covariáveis ou categorias não variam no conjunto de {unit}, por isso o seu efeito é desconhecido: {names}. Retire-as ou junte a categoria a outra.</translation>
</message>
<message>
<source>Among the {unit}, “{name}” follows exactly from {others}, so their effects can't be separated. Leave one out, or merge a category that has no data with another.</source>
<translation>No conjunto de {unit}, “{name}” decorre exatamente de {others}, por isso não é possível separar os seus efeitos. Retire uma das variáveis, ou junte a outra categoria uma que não tenha dados.</translation>
</message>
<message>
<source>earlier result:</source>
<translation>resultado anterior:</translation>
</message>
<message>
<source>“{table}” has fields of the same name. The first keeps it, and the others became: {fields}.</source>
<translation>“{table}” tem campos com o mesmo nome. O primeiro mantém-no, e os outros passaram a ser: {fields}.</translation>
</message>
<message>
<source>Codes that “{table}” declares as missing were read as empty, in: {fields}.</source>
<translation>Os códigos que “{table}” declara como dados faltantes foram lidos como vazios, em: {fields}.</translation>
</message>
<message>
<source>“{file}” was read with the dictionary “{other}”.</source>
<translation>“{file}” foi lido com o dicionário “{other}”.</translation>
</message>
<message>
<source>Each row of record {record} also has the fields of these records of its case: {records}.</source>
<translation>Cada linha do registro {record} tem também os campos destes registros do seu caso: {records}.</translation>
</message>
<message>
<source>“{file}” has no record “{record}”. Choose one of: {records}.</source>
<translation>“{file}” não tem o registro “{record}”. Escolha um destes: {records}.</translation>
</message>
<message>
<source>Record {record} of “{file}” was read. Name another when importing it: {records}.</source>
<translation>Foi lido o registro {record} de “{file}”. É possível indicar outro ao importá-lo: {records}.</translation>
</message>
<message>
<source>Record {record} of “{file}” was read. Name another as “part” in read_table: {records}.</source>
<translation>Foi lido o registro {record} de “{file}”. É possível indicar outro como “part” em read_table: {records}.</translation>
</message>
<message>
<source>“{file}” has two cases with the id {id}. Give each case an id of its own.</source>
<translation>“{file}” tem dois casos com o ID {id}. Dê a cada caso um ID próprio.</translation>
</message>
<message>
<source>line {line}</source>
<translation>linha {line}</translation>
</message>
<message>
<source>“{file}” does not match the dictionary “{other}”, at {place}: {text}. Check that it is complete, and use the dictionary that it was written with.</source>
<translation>“{file}” não corresponde ao dicionário “{other}” ({place}): {text}. Verifique se está completo, e use o dicionário com que foi gravado.</translation>
</message>
<message>
<source>Fields of “{table}” that hold memos, times or binary data were left out.</source>
<translation>Os campos de “{table}” que contêm memorandos, horas ou dados binários foram excluídos.</translation>
</message>
<message>
<source>Rows that “{table}” marks as deleted were left out.</source>
<translation>As linhas que “{table}” marca como apagadas foram excluídas.</translation>
</message>
<message>
<source>Titles and units above the rows of “{table}” were skipped ({count}): {rows}.</source>
<translation>Os títulos e as unidades acima das linhas de “{table}” foram ignorados ({count}): {rows}.</translation>
</message>
<message>
<source>The header of “{table}” has {count} rows, which were joined into the names: {fields}.</source>
<translation>O cabeçalho de “{table}” tem {count} linhas, que foram unidas para formar os nomes: {fields}.</translation>
</message>
<message>
<source>The first row of “{table}” was read as the names of its fields, but looks like data: {fields}. If it is data, add a row of names above it.</source>
<translation>A primeira linha de “{table}” foi lida como os nomes dos campos, mas parece conter dados: {fields}. Se forem dados, acrescente acima dela uma linha de nomes.</translation>
</message>
<message>
<source>Columns of “{table}” that have no name are called: {fields}.</source>
<translation>As colunas sem nome de “{table}” chamam-se: {fields}.</translation>
</message>
<message>
<source>Field “{field}” of “{table}” is filled in only at the start of each group of rows, as merged cells are. Its blank cells were given the value above them. If they mean missing, write NA in them.</source>
<translation>O campo “{field}” de “{table}” só está preenchido no início de cada grupo de linhas, como as células mescladas. As suas células vazias receberam o valor de cima. Se significam faltante, escreva NA nelas.</translation>
</message>
<message>
<source>Line {line} of “{file}” is longer than the limit of {limit} MB. Check that it is a table.</source>
<translation>A linha {line} de “{file}” excede o limite de {limit} MB. Verifique se é uma tabela.</translation>
</message>
<message>
<source>The encoding “{encoding}” can't be used. Try a name such as windows-1251, or leave it empty.</source>
<translation>A codificação “{encoding}” não pode ser usada. Experimente um nome como windows-1251, ou deixe em branco.</translation>
</message>
<message>
<source>“{table}” was read as {encoding}.</source>
<translation>A leitura de “{table}” foi feita em {encoding}.</translation>
</message>
<message>
<source>Some letters of “{table}” are not in the encoding {encoding}, and were lost. Try another.</source>
<translation>Algumas letras de “{table}” não existem na codificação {encoding} e foram perdidas. Experimente outra.</translation>
</message>
<message>
<source>“{table}” does not state its encoding. Windows-1252 was assumed, but its words look wrong.</source>
<translation>“{table}” não declara a sua codificação. Foi presumida Windows-1252, mas as palavras parecem erradas.</translation>
</message>
<message>
<source>Import it with its own encoding, such as windows-1251 for Cyrillic.</source>
<translation>Importe-o com a sua própria codificação, como windows-1251 para o cirílico.</translation>
</message>
<message>
<source>Give its own, such as encoding="windows-1251" for Cyrillic.</source>
<translation>Informe a codificação correta, como encoding="windows-1251" para o cirílico.</translation>
</message>
<message>
<source>“{table}” is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
<translation>“{table}” não está em UTF-8, e a leitura foi feita em Windows-1252. Se os nomes parecerem errados, salve em UTF-8.</translation>
</message>
<message>
<source>Footnote marks were removed from field “{field}” of “{table}”: {cells}. Read the footnotes.</source>
<translation>Foram retiradas chamadas de nota do campo “{field}” de “{table}”: {cells}. Leia as notas de rodapé.</translation>
</message>
<message>
<source>“{file}” starts with numbers, not with the names of its fields. Add a row of names above them.</source>
<translation>“{file}” começa com números, e não com os nomes dos campos. Acrescente uma linha de nomes acima deles.</translation>
</message>
<message>
<source>“{field}” differs from another field only in case, and became “{name}”.</source>
<translation>“{field}” só difere de outro campo nas maiúsculas e minúsculas, e passou a ser “{name}”.</translation>
</message>
<message>
<source>“{table}” would give {count} fields, and a layer can have {limit}. List the fields to keep, from: {fields}.</source>
<translation>“{table}” daria {count} campos, e uma camada pode ter {limit}. Liste os campos a manter, entre estes: {fields}.</translation>
</message>
<message>
<source>“{file}” holds no table. Download or save it again.</source>
<translation>“{file}” não contém nenhuma tabela. Baixe-o ou salve-o de novo.</translation>
</message>
<message>
<source>“{file}” holds {size} MB, and the limit is {limit} MB. Save only the rows and fields you need.</source>
<translation>“{file}” tem {size} MB, e o limite é {limit} MB. Salve só as linhas e os campos necessários.</translation>
</message>
<message>
<source>“{file}” has {count} fields, and the limit is {limit}. Save only the fields you need.</source>
<translation>“{file}” tem {count} campos, e o limite é {limit}. Salve só os campos necessários.</translation>
</message>
<message>
<source>“{file}”: {rows} rows of {fields} fields are more than the {limit} values that can be held at once. Choose fewer fields.</source>
<translation>“{file}”: {rows} linhas de {fields} campos excedem os {limit} valores que cabem na memória de uma só vez. Escolha menos campos.</translation>
</message>
<message>
<source>There is no file {path}. Check its path.</source>
<translation>O arquivo {path} não existe. Verifique o caminho.</translation>
</message>
<message>
<source>“{file}” is not a {suffix} file, despite its name. Download it again, or correct its extension.</source>
<translation>“{file}” não é um arquivo {suffix}, apesar do nome. Baixe-o de novo ou corrija a extensão.</translation>
</message>
<message>
<source>“{file}” is a CSPro dictionary, which holds no rows. Choose the data file (.dat) beside it.</source>
<translation>“{file}” é um dicionário do CSPro, que não contém linhas. Escolha o arquivo de dados (.dat) que o acompanha.</translation>
</message>
<message>
<source>“{file}” is empty. Download or save it again.</source>
<translation>“{file}” está vazio. Baixe-o ou salve-o de novo.</translation>
</message>
<message>
<source>“{table}” is not in the encoding that it states. Check its accents.</source>
<translation>“{table}” não está na codificação que declara. Verifique os acentos.</translation>
</message>
<message>
<source>“{file}” is {kind}. Save the table as .csv, .xlsx, .dta, .sav or .parquet.</source>
<translation>“{file}” é {kind}. Salve a tabela como .csv, .xlsx, .dta, .sav ou .parquet.</translation>
</message>
<message>
<source>“{file}” is an R data file. Open it in R, and export the table with write.csv(table, "table.csv", row.names = FALSE), or with haven::write_dta to keep its labels.</source>
<translation>“{file}” é um arquivo de dados do R. Abra-o no R e exporte a tabela com write.csv(table, "table.csv", row.names = FALSE), ou com haven::write_dta para manter os rótulos.</translation>
</message>
<message>
<source>“{file}” is a CSPro database. In CSPro, use Export Data to save it for Stata or SPSS.</source>
<translation>“{file}” é um banco de dados do CSPro. No CSPro, use Export Data para salvá-lo para Stata ou SPSS.</translation>
</message>
<message>
<source>a PDF document</source>
<translation>um documento PDF</translation>
</message>
<message>
<source>a GeoPackage or another database</source>
<translation>um GeoPackage ou outra base de dados</translation>
</message>
<message>
<source>an Access database</source>
<translation>um banco de dados do Access</translation>
</message>
<message>
<source>a shapefile, whose table is in the .dbf file beside it</source>
<translation>um shapefile, cuja tabela está no arquivo .dbf que o acompanha</translation>
</message>
<message>
<source>an image</source>
<translation>uma imagem</translation>
</message>
<message>
<source>a gzip archive</source>
<translation>um arquivo compactado gzip</translation>
</message>
<message>
<source>a RAR archive</source>
<translation>um arquivo compactado RAR</translation>
</message>
<message>
<source>a 7-Zip archive</source>
<translation>um arquivo compactado 7-Zip</translation>
</message>
<message>
<source>an xz, bzip2 or Zstandard archive</source>
<translation>um arquivo compactado xz, bzip2 ou Zstandard</translation>
</message>
<message>
<source>a SAS CPORT file</source>
<translation>um arquivo CPORT do SAS</translation>
</message>
<message>
<source>a web page</source>
<translation>uma página web</translation>
</message>
<message>
<source>an XML document</source>
<translation>um documento XML</translation>
</message>
<message>
<source>a JSON document</source>
<translation>um documento JSON</translation>
</message>
<message>
<source>a tar archive</source>
<translation>um arquivo tar</translation>
</message>
<message>
<source>“{file}” is not a table in a known format. Save it as .csv, .xlsx, .dta, .sav or .parquet.</source>
<translation>“{file}” não é uma tabela em formato conhecido. Salve-o como .csv, .xlsx, .dta, .sav ou .parquet.</translation>
</message>
<message>
<source>“{file}” seems to be fixed-width text: nothing separates its fields. If it comes from CSPro, put its dictionary (.dcf) beside it, under the same name. Otherwise export it as CSV, Stata or SPSS.</source>
<translation>“{file}” parece ser texto de largura fixa: nada separa os seus campos. Se vem do CSPro, coloque o seu dicionário (.dcf) ao lado dele, com o mesmo nome. Caso contrário, exporte-o como CSV, Stata ou SPSS.</translation>
</message>
<message>
<source>{count} rows of “{table}” end early, and their last fields were read as empty: lines {lines}.</source>
<translation>{count} linhas de “{table}” terminam antes do esperado, e os seus últimos campos foram lidos como vazios: linhas {lines}.</translation>
</message>
<message>
<source>“{table}” ends in the middle of a row, so it seems incomplete. Save it again.</source>
<translation>“{table}” termina no meio de uma linha, por isso o arquivo parece incompleto. Salve-o de novo.</translation>
</message>
<message>
<source>A row below the data of “{table}” was left out as a total or a footnote: {row}.</source>
<translation>Uma linha abaixo dos dados de “{table}” foi excluída por ser um total ou uma nota de rodapé: {row}.</translation>
</message>
<message>
<source>Line {line} of “{table}” has {count} values, but the header has {width} names: {row}. Put quotes around values that hold the separator “{separator}”, or name every field.</source>
<translation>A linha {line} de “{table}” tem {count} valores, mas o cabeçalho tem {width} nomes: {row}. Ponha entre aspas os valores que contêm o separador “{separator}”, ou dê nome a todos os campos.</translation>
</message>
<message>
<source>A row of “{table}” at or after line {line} has no end: a quote is never closed, the file is incomplete, or the row is longer than the limit of {limit} MB. Correct that row, or save the file again.</source>
<translation>Um registro de “{table}”, na linha {line} ou depois dela, não tem fim: há aspas que não fecham, o arquivo está incompleto ou o registro excede o limite de {limit} MB. Corrija esse registro ou salve o arquivo de novo.</translation>
</message>
<message>
<source>“{table}” has numbers with decimal commas or thousands marks, and they were read as such.</source>
<translation>“{table}” tem números com vírgula decimal ou separador de milhares, que foram lidos como tal.</translation>
</message>
<message>
<source>only some values have a percent sign. Write them all in the same way.</source>
<translation>só alguns valores têm o sinal de porcentagem. Escreva todos da mesma forma.</translation>
</message>
<message>
<source>earlier rows have the decimal mark “{mark}”, but these do not: {values}. Write them all in the same way.</source>
<translation>as linhas anteriores têm o separador decimal “{mark}”, mas estas não: {values}. Escreva todas da mesma forma.</translation>
</message>
<message>
<source>values such as {value} were read as thousands, since other fields have the decimal mark “{mark}”.</source>
<translation>valores como {value} foram lidos como milhares, pois outros campos têm o separador decimal “{mark}”.</translation>
</message>
<message>
<source>the point in values such as {value} was read as a decimal point. If it marks thousands, remove it.</source>
<translation>o ponto em valores como {value} foi lido como separador decimal. Se ele separa milhares, remova-o.</translation>
</message>
<message>
<source>“{file}” has Stata's format {version}, which is not known here. Save it with “saveold”.</source>
<translation>“{file}” está no formato {version} do Stata, que não é reconhecido aqui. Salve-o com “saveold”.</translation>
</message>
<message>
<source>“{file}” holds no Stata, SPSS, Excel, CSV or Parquet file, only: {members}. {mend}</source>
<translation>“{file}” não contém nenhum arquivo Stata, SPSS, Excel, CSV ou Parquet, apenas: {members}. {mend}</translation>
</message>
<message>
<source>From DHS, download the Stata or SPSS version.</source>
<translation>Na DHS, baixe a versão Stata ou SPSS.</translation>
</message>
<message>
<source>“{file}” holds these tables: {members}. Unzip it and choose one, or name one when importing it.</source>
<translation>“{file}” contém estas tabelas: {members}. Descompacte-o e escolha uma, ou indique uma ao importá-lo.</translation>
</message>
<message>
<source>“{file}” holds these tables: {members}. Unzip it, or name one as “part” in read_table.</source>
<translation>“{file}” contém estas tabelas: {members}. Descompacte-o, ou indique uma como “part” em read_table.</translation>
</message>
<message>
<source>“{file}” is locked with a password. Unzip it first.</source>
<translation>“{file}” está protegido por senha. Descompacte-o primeiro.</translation>
</message>
<message>
<source>“{member}” was read from “{file}”.</source>
<translation>“{member}” foi lido de “{file}”.</translation>
</message>
<message>
<source>“{file}” is incomplete or damaged. Download or save it again.</source>
<translation>“{file}” está incompleto ou danificado. Baixe-o ou salve-o de novo.</translation>
</message>
<message>
<source>Reading “{file}” needs the package {package}. Save the table as Stata or CSV, or install it.</source>
<translation>A leitura de “{file}” precisa do pacote {package}. Salve a tabela como Stata ou CSV, ou instale-o.</translation>
</message>
<message>
<source>Cells of “{table}” that are merged down several rows give their value to each, in: {fields}.</source>
<translation>As células de “{table}” mescladas em várias linhas dão o seu valor a cada uma, em: {fields}.</translation>
</message>
<message>
<source>a binary Excel workbook</source>
<translation>um arquivo Excel binário</translation>
</message>
<message>
<source>“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
<translation>“{file}” não tem a planilha “{sheet}”. Escolha uma destas: {sheets}.</translation>
</message>
<message>
<source>Sheet “{sheet}” of “{file}” was read. Its sheets are: {sheets}.</source>
<translation>Foi lida a planilha “{sheet}” de “{file}”. As suas planilhas são: {sheets}.</translation>
</message>
<message>
<source>a password-protected workbook, or another Office document</source>
<translation>um arquivo Excel protegido por senha, ou outro documento do Office</translation>
</message>
<message>
<source>a password-protected workbook, or one of Excel 95</source>
<translation>um arquivo Excel protegido por senha, ou um do Excel 95</translation>
</message>
<message>
<source>Several areas have this name: {areas}. Give the parents, or choose one.</source>
<translation>Várias áreas têm este nome: {areas}. Informe as áreas superiores ou escolha uma.</translation>
</message>
<message>
<source>Several areas have this name, and its parent is not known for sure.</source>
<translation>Várias áreas têm este nome, e a sua área superior não é conhecida com certeza.</translation>
</message>
<message>
<source>The names refer to different kinds of area.</source>
<translation>Os nomes referem-se a tipos de área diferentes.</translation>
</message>
<message>
<source>The name matches, but not the parent: {areas}.</source>
<translation>O nome corresponde, mas a área superior não: {areas}.</translation>
</message>
<message>
<source>No area has a name like this.</source>
<translation>Nenhuma área tem um nome parecido.</translation>
</message>
<message>
<source>The closest names: {areas}.</source>
<translation>Os nomes mais parecidos: {areas}.</translation>
</message>
<message>
<source>The table has this name under several parents.</source>
<translation>A tabela tem este nome em várias áreas superiores.</translation>
</message>
<message>
<source>The table also has {names} for this area.</source>
<translation>A tabela também tem {names} para esta área.</translation>
</message>
<message>
<source>A town and the district of the same name can be different areas.</source>
<translation>Uma cidade e o distrito de mesmo nome podem ser áreas diferentes.</translation>
</message>
<message>
<source>Covariate “{name}” has values ({values}) far from all its others, which distorts the estimates. They are in: {areas}. If that is a code for “missing”, fill in the true value. If it is real, use its logarithm.</source>
<translation>A covariável “{name}” tem valores ({values}) muito distantes de todos os outros, o que distorce as estimativas. Estão em: {areas}. Se é um código de “ausente”, preencha o valor verdadeiro. Se são reais, use o logaritmo.</translation>
</message>
<message>
<source>{count} rows have values ({values}) far from the survey's usual ones, which distorts the estimates. If that is a code for “missing”, empty it. If it is real, use its logarithm.</source>
<translation>{count} linhas têm valores ({values}) muito distantes dos habituais na pesquisa, o que distorce as estimativas. Se é um código de “ausente”, deixe-o vazio. Se são reais, use o logaritmo.</translation>
</message>
<message>
<source>names such as {name} were read as a parent and a name.</source>
<translation>nomes como {name} foram lidos como uma área superior e um nome.</translation>
</message>
<message>
<source>The name is empty.</source>
<translation>O nome está vazio.</translation>
</message>
<message>
<source>no name is similar to these ids. If they are codes, also choose the field with the areas' names.</source>
<translation>nenhum nome se parece com estes IDs. Se forem códigos, escolha também o campo com os nomes das áreas.</translation>
</message>
<message>
<source>no name is similar to these ids. If they are codes, also give “area_name”.</source>
<translation>nenhum nome se parece com estes IDs. Se forem códigos, forneça também “area_name”.</translation>
</message>
<message>
<source>{name} is paired with two areas. Keep one of its rows.</source>
<translation>{name} está associado a duas áreas. Mantenha só uma das suas linhas.</translation>
</message>
<message>
<source>These get no area, since their area_id is empty in the checked pairs ({count}): {names}.</source>
<translation>Estes nomes ficam sem área, pois o seu area_id está vazio nos pares verificados ({count}): {names}.</translation>
</message>
<message>
<source>Its area_id is empty in the checked pairs.</source>
<translation>O seu area_id está vazio nos pares verificados.</translation>
</message>
<message>
<source>{count} of {total} names were matched.</source>
<translation>{count} de {total} nomes foram associados.</translation>
</message>
<message>
<source>Matched by ignoring a word such as “District” ({count}): {pairs}.</source>
<translation>Associados ignorando uma palavra como “Distrito” ({count}): {pairs}.</translation>
</message>
<message>
<source>Matched although one letter differs ({count}): {pairs}. Check them.</source>
<translation>Associados apesar de uma letra diferente ({count}): {pairs}. Verifique-os.</translation>
</message>
<message>
<source>Doubtful, and not applied ({count}): {pairs}. Fill in area_id in the table of names to review, then run again with it as the checked pairs.</source>
<translation>Duvidosos e não aplicados ({count}): {pairs}. Preencha area_id na tabela de nomes a revisar e execute de novo com ela como pares verificados.</translation>
</message>
<message>
<source>Doubtful, and not applied ({count}): {pairs}. Get them with review=True, fill in area_id, and pass that frame as “pairs”.</source>
<translation>Pares duvidosos, não aplicados ({count}): {pairs}. Obtenha-os com review=True, preencha area_id e passe essa tabela como “pairs”.</translation>
</message>
<message>
<source>Not similar to any area's name ({count}): {pairs}.</source>
<translation>Sem semelhança com o nome de nenhuma área ({count}): {pairs}.</translation>
</message>
<message>
<source>{count} rows have no name, and get no area.</source>
<translation>{count} linhas não têm nome e ficam sem área.</translation>
</message>
<message>
<source>Areas that no name matched ({count}): {areas}.</source>
<translation>Áreas sem nenhum nome correspondente ({count}): {areas}.</translation>
</message>
<message>
<source>model only: no sample</source>
<translation>só modelo: sem amostra</translation>
</message>
<message>
<source>model only: no usable variance</source>
<translation>só modelo: sem variância utilizável</translation>
</message>
<message>
<source>model only: no estimate by group</source>
<translation>apenas modelo: sem estimativa por grupo</translation>
</message>
<message>
<source>model only: no sample in {parent}</source>
<translation>só modelo: sem amostra em {parent}</translation>
</message>
<message>
<source>model only: the data on {parent} were not used</source>
<translation>apenas modelo: os dados de {parent} não foram usados</translation>
</message>
<message>
<source>counted in full: no sampling error</source>
<translation>enumeração completa: sem erro amostral</translation>
</message>
<message>
<source>one cluster: error not measured</source>
<translation>um só conglomerado: erro não medido</translation>
</message>
<message>
<source>no spread between clusters: error not measured</source>
<translation>sem dispersão entre conglomerados: erro não medido</translation>
</message>
<message>
<source>too few clusters: error not measured</source>
<translation>poucos conglomerados: erro não medido</translation>
</message>
<message>
<source>few clusters: the error is itself uncertain, so the limits may be too narrow</source>
<translation>poucos conglomerados: o próprio erro é incerto, por isso os limites podem ser estreitos demais</translation>
</message>
<message>
<source>{count} replicates give it no weight, so the error is too small</source>
<translation>{count} réplicas a deixam sem peso, por isso o erro é pequeno demais</translation>
</message>
<message>
<source>too few cases beyond the quantile: error not measured</source>
<translation>poucos casos além do quantil: erro não medido</translation>
</message>
<message>
<source>many cases share the quantile's value: error not measured</source>
<translation>muitos casos têm o valor do quantil: erro não medido</translation>
</message>
<message>
<source>phantom clusters in fixed_est and fixed_se</source>
<translation>conglomerados fictícios em fixed_est e fixed_se</translation>
</message>
<message>
<source>fixed_se raised to its minimum</source>
<translation>fixed_se elevado ao seu mínimo</translation>
</message>
<message>
<source>fixed_se is implausibly small</source>
<translation>fixed_se é pequeno demais para ser plausível</translation>
</message>
<message>
<source>no degrees of freedom for t limits</source>
<translation>sem graus de liberdade para os limites t</translation>
</message>
<message>
<source>direct variance repaired</source>
<translation>variância direta corrigida</translation>
</message>
<message>
<source>effective size taken from the other areas</source>
<translation>tamanho efetivo obtido das outras áreas</translation>
</message>
<message>
<source>counted as {share:.0%} of {size:.0f} cases</source>
<translation>contada como {share:.0%} de {size:.0f} casos</translation>
</message>
<message>
<source>counted as {share:.0%} of {size:.0f} cases, the median of the other rows</source>
<translation>contada como {share:.0%} de {size:.0f} casos, a mediana das outras linhas</translation>
</message>
<message>
<source>the fit did not converge</source>
<translation>o ajuste não convergiu</translation>
</message>
<message>
<source>no variance between areas: error likely too small</source>
<translation>sem variância entre áreas: erro provavelmente pequeno demais</translation>
</message>
<message>
<source>limits too narrow: few clusters</source>
<translation>limites estreitos demais: poucos conglomerados</translation>
</message>
<message>
<source>covariates outside the sampled areas' range</source>
<translation>covariáveis fora da faixa das áreas com amostra</translation>
</message>
<message>
<source>biased against the survey: se omits the bias</source>
<translation>viés em relação à pesquisa: “se” não o inclui</translation>
</message>
<message>
<source>se omits the bias</source>
<translation>o campo se omite o viés</translation>
</message>
<message>
<source>outside 0 to 1</source>
<translation>fora do intervalo de 0 a 1</translation>
</message>
<message>
<source>cut off at 0 or 1</source>
<translation>truncada em 0 ou 1</translation>
</message>
<message>
<source>mean outside the survey's range</source>
<translation>média fora do intervalo da pesquisa</translation>
</message>
<message>
<source>not defined: too few rows, or incomes that are not positive</source>
<translation>não definido: poucas linhas, ou rendimentos não positivos</translation>
</message>
<message>
<source>no census rows</source>
<translation>sem linhas do censo</translation>
</message>
<message>
<source>some areas have no census rows</source>
<translation>algumas áreas não têm linhas do censo</translation>
</message>
<message>
<source>{percent:.2g}% of the census left out for empty values</source>
<translation>{percent:.2g}% do censo excluído por valores vazios</translation>
</message>
<message>
<source>disaggregated from {parent}</source>
<translation>desagregada a partir de {parent}</translation>
</message>
<message>
<source>disaggregated from {parent}, so do not rank its areas</source>
<translation>desagregada a partir de {parent}, por isso não ordene as suas áreas</translation>
</message>
<message>
<source>no cluster placed here; uses the clusters of {parent} that have no area</source>
<translation>nenhum conglomerado localizado aqui; usa os conglomerados de {parent} que não têm área</translation>
</message>
<message>
<source>no cluster placed here</source>
<translation>nenhum conglomerado localizado aqui</translation>
</message>
<message>
<source>covariates add nothing inside parents, so do not rank a parent's areas</source>
<translation>as covariáveis nada acrescentam dentro das áreas superiores: não ordene as áreas de uma mesma área superior</translation>
</message>
<message>
<source>the mix of groups explains {share:.0%} of the variation inside parents</source>
<translation>a composição por grupos explica {share:.0%} da variação dentro das áreas superiores</translation>
</message>
<message>
<source>covariates explain {share:.0%} of the variation inside parents</source>
<translation>as covariáveis explicam {share:.0%} da variação dentro das áreas superiores</translation>
</message>
<message>
<source>at the survey's mix of predictors</source>
<translation>com a composição de preditores da pesquisa</translation>
</message>
<message>
<source>no survey row with all covariates</source>
<translation>nenhuma linha da pesquisa com todas as covariáveis</translation>
</message>
<message>
<source>rasters far outside the clusters' range</source>
<translation>rasters muito fora do intervalo dos conglomerados</translation>
</message>
<message>
<source>rasters cover {share:.0%} of the people</source>
<translation>os rasters cobrem {share:.0%} da população</translation>
</message>
<message>
<source>no populated pixel with all covariates</source>
<translation>nenhum pixel habitado com todas as covariáveis</translation>
</message>
<message>
<source>no polygon</source>
<translation>sem polígono</translation>
</message>
<message>
<source>outside the population raster</source>
<translation>fora do raster de população</translation>
</message>
<message>
<source>the population raster reaches {percent}% of the area</source>
<translation>o raster de população abrange {percent}% da área</translation>
</message>
<message>
<source>covers only part of a source area</source>
<translation>cobre só parte de uma área de origem</translation>
</message>
<message>
<source>nothing to average</source>
<translation>nada para calcular a média</translation>
</message>
<message>
<source>areas without a sample left out: {count}</source>
<translation>áreas sem amostra excluídas: {count}</translation>
</message>
<message>
<source>not benchmarked</source>
<translation>não calibrada</translation>
</message>
<message>
<source>no target of its own</source>
<translation>sem valor de referência próprio</translation>
</message>
<message>
<source>projected beyond the times with data</source>
<translation>projeção além dos períodos com dados</translation>
</message>
<message>
<source>between rounds: no data at this time</source>
<translation>entre rodadas: sem dados neste período</translation>
</message>
<message>
<source>in {time}: {note}</source>
<translation>em {time}: {note}</translation>
</message>
<message>
<source>no clear change: the limits include 0</source>
<translation>sem variação clara: os limites incluem 0</translation>
</message>
<message>
<source>no events: error not measured</source>
<translation>sem eventos: erro não medido</translation>
</message>
<message>
<source>a band has no estimate</source>
<translation>uma faixa não tem estimativa</translation>
</message>
<message>
<source>repaired error used</source>
<translation>usado o erro corrigido</translation>
</message>
<message>
<source>no ratio: a value may be 0 or negative</source>
<translation>razão não calculada: um valor pode ser 0 ou negativo</translation>
</message>
<message>
<source>first: {note}</source>
<translation>primeiro: {note}</translation>
</message>
<message>
<source>second: {note}</source>
<translation>segundo: {note}</translation>
</message>
<message>
<source>fewer than {count} respondents: their figures are withheld</source>
<translation>menos de {count} entrevistados: os seus valores são omitidos</translation>
</message>
<message>
<source>If they are codes, empty those cells. If they are real, set {confirmed}.</source>
<translation>Se forem códigos, esvazie essas células. Se forem valores reais, ative {confirmed}.</translation>
</message>
<message>
<source>“{table}” has no rows. Check its filter or selection.</source>
<translation>“{table}” não tem linhas. Verifique o filtro ou a seleção.</translation>
</message>
<message>
<source>Field “{field}” of “{table}”: {text}</source>
<translation>Campo “{field}” de “{table}”: {text}</translation>
</message>
<message>
<source>{count} ids were matched to “{areas}” by ignoring leading zeros, case or spacing: {pairs}.</source>
<translation>{count} IDs foram associados a “{areas}” ignorando zeros à esquerda, maiúsculas ou espaços: {pairs}.</translation>
</message>
<message>
<source>groups that differ only in case, spacing or leading zeros were taken as one: {pairs}.</source>
<translation>grupos que só diferem em maiúsculas, espaços ou zeros à esquerda foram tomados como um só: {pairs}.</translation>
</message>
<message>
<source>it holds no numbers, only {values}. Choose another field, or recode this one.</source>
<translation>não contém números, apenas {values}. Escolha outro campo ou recodifique este.</translation>
</message>
<message>
<source>these values can't be read as numbers like the rest: {values}. Correct them or empty them.</source>
<translation>estes valores não podem ser lidos como números, como os demais: {values}. Corrija-os ou deixe-os vazios.</translation>
</message>
<message>
<source>the comma in {values} could mark decimals or thousands. Save the numbers with a decimal point and no thousands separator.</source>
<translation>a vírgula em {values} pode separar decimais ou milhares. Salve os números com ponto decimal e sem separador de milhares.</translation>
</message>
<message>
<source>values with a percent sign were divided by 100.</source>
<translation>os valores com sinal de porcentagem foram divididos por 100.</translation>
</message>
<message>
<source>the footnote marks in {values} were ignored. Read the footnotes.</source>
<translation>as chamadas de nota em {values} foram ignoradas. Leia as notas de rodapé.</translation>
</message>
<message>
<source>the word “none” was read as empty. If it means zero, replace it with 0.</source>
<translation>a palavra “none” foi lida como vazio. Se significa zero, substitua-a por 0.</translation>
</message>
<message>
<source>negative values in {count} rows: {values}. Correct them, or empty them if they mean missing.</source>
<translation>valores negativos em {count} linhas: {values}. Corrija-os, ou deixe-os vazios se significam dado faltante.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, but {values} look like percentages. Divide them by 100.</source>
<translation>as proporções devem estar entre 0 e 1, mas {values} parecem porcentagens. Divida-as por 100.</translation>
</message>
<message>
<source>shares must lie between 0 and 1, and these do not: {values}. Correct them or empty them.</source>
<translation>as proporções devem estar entre 0 e 1, e estas não estão: {values}. Corrija-as ou deixe-as vazias.</translation>
</message>
<message>
<source>it holds {values}, but must say urban or rural: as 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>contém {values}, mas deve indicar urbano ou rural: como 1/0, U/R, urbano/rural ou 1/2 como na DHS.</translation>
</message>
<message>
<source>“{table}” has no field “{field}”. Choose one of its fields: {fields}.</source>
<translation>“{table}” não tem o campo “{field}”. Escolha um dos seus campos: {fields}.</translation>
</message>
<message>
<source>it has several values at one time in these areas: {areas}. Give one for each area and time.</source>
<translation>tem vários valores em um mesmo período nestas áreas: {areas}. Informe um por área e período.</translation>
</message>
<message>
<source>it has no value for these areas: {areas}. Give them rows too, even without an estimate.</source>
<translation>não tem valor para estas áreas: {areas}. Inclua linhas para elas, mesmo sem estimativa.</translation>
</message>
<message>
<source>{count} values are missing, at {times}. The covariate is assumed to change evenly between an area's known values, and to stay the same before and after them. The limits do not allow for errors in that.</source>
<translation>faltam {count} valores, em {times}. Supõe-se que a covariável varia de modo uniforme entre os valores conhecidos de cada área e fica constante antes e depois deles. Os limites não levam em conta os erros dessa suposição.</translation>
</message>
<message>
<source>it holds {count} different times, and the limit is {limit}. Use the year of each survey.</source>
<translation>contém {count} períodos diferentes, e o limite é {limit}. Use o ano de cada pesquisa.</translation>
</message>
<message>
<source>it holds one time only, {time}. Add the other rounds, or leave {parameter} empty.</source>
<translation>contém um só período, {time}. Acrescente as outras rodadas ou deixe {parameter} em branco.</translation>
</message>
<message>
<source>these are not times: {values}. Use numbers such as 2015, spans such as 2015-16, or dates such as 2015-06-30.</source>
<translation>estes valores não são períodos: {values}. Use números como 2015, intervalos como 2015-16 ou datas como 2015-06-30.</translation>
</message>
<message>
<source>it holds years, but also {values}. Write every year in full, and remove rows of unknown time.</source>
<translation>contém anos, mas também {values}. Escreva cada ano com todos os algarismos e remova as linhas de período desconhecido.</translation>
</message>
<message>
<source>each span of years was read as its midpoint: {pairs}.</source>
<translation>cada intervalo de anos foi lido como o seu ponto médio: {pairs}.</translation>
</message>
<message>
<source>dates were read as years with decimals: {pairs}.</source>
<translation>as datas foram lidas como anos com decimais: {pairs}.</translation>
</message>
<message>
<source>{parameter} can't be {value}. Give a time, such as 2015.</source>
<translation>{parameter} não pode ser {value}. Informe um período, como 2015.</translation>
</message>
<message>
<source>{parameter} can't be {value}. Choose one of the fit's times: {times}.</source>
<translation>{parameter} não pode ser {value}. Escolha um dos períodos do ajuste: {times}.</translation>
</message>
<message>
<source>it looks like a time ({values}), but was chosen as a group, so “all groups together” averages over it. If it identifies surveys or periods, choose it as {parameter} instead.</source>
<translation>parece um período ({values}), mas foi escolhido como grupo, por isso “todos os grupos juntos” é a média dos períodos. Se ele identifica pesquisas ou períodos, escolha-o em {parameter}.</translation>
</message>
<message>
<source>“{table}” has a field “time”, whose periods were pooled. To keep them separate, choose it as {time}.</source>
<translation>“{table}” tem um campo “time”, cujos períodos foram combinados. Para mantê-los separados, escolha-o em {time}.</translation>
</message>
<message>
<source>{values} could be months or spans of years. Write 2001-03-15 for a date, or 2001-2003 for years.</source>
<translation>{values} podem ser meses ou intervalos de anos. Escreva 2001-03-15 para uma data, ou 2001-2003 para anos.</translation>
</message>
<message>
<source>“{item}” can't be read as a value. Put semicolons between values, as in 8;9, and two points in a range, as in 96..99. Write decimals with a point.</source>
<translation>“{item}” não pode ser lido como um valor. Separe os valores com ponto e vírgula, como em 8;9, e escreva uma faixa com dois pontos seguidos, como em 96..99. Escreva os decimais com ponto.</translation>
</message>
<message>
<source>it has {count} different values, and there are {areas} areas. Choose the field that names them.</source>
<translation>tem {count} valores diferentes, e há {areas} áreas. Escolha o campo que as identifica.</translation>
</message>
<message>
<source>none of its values ({values}) is an area's id or name ({areas}). Choose other fields.</source>
<translation>nenhum dos seus valores ({values}) é o ID ou o nome de uma área ({areas}). Escolha outros campos.</translation>
</message>
<message>
<source>2. The areas</source>
<translation>2. As áreas</translation>
</message>
<message>
<source>Check what is proposed. Covariates help most where the sample is small.</source>
<translation>Confira o que é proposto. As covariáveis ajudam mais onde a amostra é pequena.</translation>
</message>
<message>
<source>Areas to estimate</source>
<translation>Áreas a estimar</translation>
</message>
<message>
<source>Urban share</source>
<translation>Proporção urbana</translation>
</message>
<message>
<source>Survey's urban field</source>
<translation>Campo urbano/rural da pesquisa</translation>
</message>
<message>
<source>Choose the area id: a code or name that no two areas share.</source>
<translation>Escolha o ID da área: um código ou nome que não se repita entre áreas.</translation>
</message>
<message>
<source>3. The indicators</source>
<translation>3. Os indicadores</translation>
</message>
<message>
<source>Tick those to estimate, or load a sheet that lists them. Click one to change its name or coding.</source>
<translation>Marque os que quer estimar, ou carregue uma planilha que os liste. Clique em um para mudar o nome ou a codificação.</translation>
</message>
<message>
<source>Name</source>
<translation>Nome</translation>
</message>
<message>
<source>Label</source>
<translation>Rótulo</translation>
</message>
<message>
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<source>Tick all shown</source>
<translation>Marcar os exibidos</translation>
</message>
<message>
<source>Untick all shown</source>
<translation>Desmarcar os exibidos</translation>
</message>
<message>
<source>Load a sheet…</source>
<translation>Carregar planilha…</translation>
</message>
<message>
<source>Higher</source>
<translation>Maior</translation>
</message>
<message>
<source>Lower</source>
<translation>Menor</translation>
</message>
<message>
<source>Which is better</source>
<translation>O que é melhor</translation>
</message>
<message>
<source>Tick at least one indicator.</source>
<translation>Marque pelo menos um indicador.</translation>
</message>
<message>
<source>“{name}” holds words: {values}. Type those that count as yes, with semicolons between them.</source>
<translation>“{name}” contém palavras: {values}. Digite as que contam como sim, separadas por ponto e vírgula (;).</translation>
</message>
<message>
<source>Ticked: {count}</source>
<translation>Marcados: {count}</translation>
</message>
<message>
<source>Name in the survey</source>
<translation>Nome na pesquisa</translation>
</message>
<message>
<source>Closest area</source>
<translation>Área mais parecida</translation>
</message>
<message>
<source>Its area</source>
<translation>Sua área</translation>
</message>
<message>
<source>No name has an area. Choose their areas in the list, or choose other fields.</source>
<translation>Nenhum nome tem área. Escolha as áreas na lista, ou escolha outros campos.</translation>
</message>
<message>
<source>No area</source>
<translation>Sem área</translation>
</message>
<message>
<source>All {count} of the survey's areas were found.</source>
<translation>Todas as {count} áreas da pesquisa foram encontradas.</translation>
</message>
<message>
<source>Names without an area: {lacking} of {count}. Choose one, or their rows will count in no area.</source>
<translation>Nomes sem área: {lacking} de {count}. Escolha uma, ou as suas linhas não contarão em nenhuma área.</translation>
</message>
<message>
<source>All {count} names have an area. Check these, which are spelt differently.</source>
<translation>Todos os {count} nomes têm área. Confira estes, que têm grafia diferente.</translation>
</message>
<message>
<source>Stop</source>
<translation>Parar</translation>
</message>
<message>
<source>Where the survey's rows are located</source>
<translation>Localização das linhas da pesquisa</translation>
</message>
<message>
<source>A field that names the area</source>
<translation>Um campo que identifica a área</translation>
</message>
<message>
<source>Cluster points</source>
<translation>Pontos dos conglomerados</translation>
</message>
<message>
<source>The survey's coordinates</source>
<translation>As coordenadas da pesquisa</translation>
</message>
<message>
<source>Located by</source>
<translation>Localizadas por</translation>
</message>
<message>
<source>Field</source>
<translation>Campo</translation>
</message>
<message>
<source>Ids, or names.</source>
<translation>IDs ou nomes.</translation>
</message>
<message>
<source>Field of parents</source>
<translation>Campo das áreas superiores</translation>
</message>
<message>
<source>Some areas share a name. The parent area shows which is which.</source>
<translation>Algumas áreas têm o mesmo nome. A área superior as distingue.</translation>
</message>
<message>
<source>Points</source>
<translation>Pontos</translation>
</message>
<message>
<source>Longitude or X</source>
<translation>Longitude ou X</translation>
</message>
<message>
<source>Latitude or Y</source>
<translation>Latitude ou Y</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Sistema de coordenadas</translation>
</message>
<message>
<source>Choose the areas.</source>
<translation>Escolha as áreas.</translation>
</message>
<message>
<source>Choose the survey's field of areas, or another way to locate its rows.</source>
<translation>Escolha o campo de áreas da pesquisa, ou outra forma de localizar as suas linhas.</translation>
</message>
<message>
<source>In a DHS or MICS file, each name needs an area of its own. Choose them in the list.</source>
<translation>Em um arquivo DHS ou MICS, cada nome precisa de uma área própria. Escolha-as na lista.</translation>
</message>
<message>
<source>Choose the cluster points, and their field that holds the clusters' ids.</source>
<translation>Escolha os pontos dos conglomerados e o seu campo com os IDs dos conglomerados.</translation>
</message>
<message>
<source>Cluster points need the cluster of each survey row. Go back, and choose it.</source>
<translation>Os pontos dos conglomerados precisam do conglomerado de cada linha da pesquisa. Volte e escolha-o.</translation>
</message>
<message>
<source>The points seem to belong to “{field}”, and not to “{chosen}”. Go back, and choose it.</source>
<translation>Os pontos parecem corresponder a “{field}”, e não a “{chosen}”. Volte e escolha-o.</translation>
</message>
<message>
<source>For a DHS or MICS file, choose the cluster points of the survey's GPS file.</source>
<translation>Para um arquivo DHS ou MICS, escolha os pontos dos conglomerados do arquivo GPS da pesquisa.</translation>
</message>
<message>
<source>Choose the two fields of coordinates, and their coordinate system.</source>
<translation>Escolha os dois campos de coordenadas e o seu sistema de coordenadas.</translation>
</message>
<message>
<source>These coordinates are not in degrees. Choose their coordinate system, such as a UTM zone.</source>
<translation>Estas coordenadas não estão em graus. Escolha o seu sistema de coordenadas, como uma zona UTM.</translation>
</message>
<message>
<source>6. Publish</source>
<translation>6. Publicar</translation>
</message>
<message>
<source>Give a title, and press Publish. Figures that are too uncertain to show are left out.</source>
<translation>Informe um título e clique em Publicar. Os valores incertos demais são omitidos.</translation>
</message>
<message>
<source>Publish the atlas</source>
<translation>Publicar o atlas</translation>
</message>
<message>
<source>Pictures</source>
<translation>Imagens</translation>
</message>
<message>
<source>Make</source>
<translation>Gerar</translation>
</message>
<message>
<source>Tick at least one thing to make.</source>
<translation>Marque pelo menos um item a gerar.</translation>
</message>
<message>
<source>Folder</source>
<translation>Pasta</translation>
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
<translation>Clique em Executar. Cada indicador é estimado e validado. Uma segunda execução só repete o que mudou.</translation>
</message>
<message>
<source>Run</source>
<translation>Executar</translation>
</message>
<message>
<source>Make the areas add up to the survey's own figures for larger areas</source>
<translation>Fazer as áreas somarem os valores da própria pesquisa para as áreas maiores</translation>
</message>
<message>
<source>Choose a folder for the results.</source>
<translation>Escolha uma pasta para os resultados.</translation>
</message>
<message>
<source>No indicator could be estimated. The log says why.</source>
<translation>Não foi possível estimar nenhum indicador. O registro diz por quê.</translation>
</message>
<message>
<source>{count} of {total} indicators are ready. Press Next to publish them.</source>
<translation>{count} de {total} indicadores estão prontos. Avance para publicá-los.</translation>
</message>
<message>
<source>4. What the sample can support</source>
<translation>4. O que a amostra permite</translation>
</message>
<message>
<source>Click an indicator to read its findings. Go back to correct one that has a problem.</source>
<translation>Clique em um indicador para ler o diagnóstico. Volte para corrigir os que tiverem problema.</translation>
</message>
<message>
<source>Check again</source>
<translation>Verificar novamente</translation>
</message>
<message>
<source>Areas without
a sample</source>
<translation>Áreas sem
amostra</translation>
</message>
<message>
<source>Areas whose own
sample is enough</source>
<translation>Áreas com amostra
própria suficiente</translation>
</message>
<message>
<source>Verdict</source>
<translation>Parecer</translation>
</message>
<message>
<source>All times are counted together here.</source>
<translation>Aqui todos os períodos são contados juntos.</translation>
</message>
<message>
<source>Problem: it will be left out</source>
<translation>Problema: ficará de fora</translation>
</message>
<message>
<source>Every indicator has a problem.</source>
<translation>Todos os indicadores têm algum problema.</translation>
</message>
<message>
<source>It is checked during the run</source>
<translation>É verificado durante a execução</translation>
</message>
<message>
<source>{count} of {total}</source>
<translation>{count} de {total}</translation>
</message>
<message>
<source>Too small for these areas</source>
<translation>Amostra pequena demais para estas áreas</translation>
</message>
<message>
<source>Direct estimates only</source>
<translation>Só estimativas diretas</translation>
</message>
<message>
<source>A model can be fitted</source>
<translation>É possível ajustar um modelo</translation>
</message>
<message>
<source>{verdict}; warnings: {count}</source>
<translation>{verdict}; avisos: {count}</translation>
</message>
<message>
<source>1. The survey</source>
<translation>1. A pesquisa</translation>
</message>
<message>
<source>Choose a layer or a file with a row per respondent: CSV, Excel, Stata, SPSS, or a DHS or MICS file.</source>
<translation>Escolha uma camada ou um arquivo com uma linha por entrevistado: CSV, Excel, Stata, SPSS, ou um arquivo DHS ou MICS.</translation>
</message>
<message>
<source>Don't use them</source>
<translation>Não usá-los</translation>
</message>
<message>
<source>Year, for several rounds</source>
<translation>Ano, para várias rodadas</translation>
</message>
<message>
<source>Choose the survey.</source>
<translation>Escolha a pesquisa.</translation>
</message>
<message>
<source>This is a {programme} survey: {kind}. Its weights, clusters and strata are found by their names.</source>
<translation>Esta é uma pesquisa {programme}: {kind}. Os seus pesos, conglomerados e estratos são encontrados pelos nomes.</translation>
</message>
<message>
<source>Fields are proposed from their names and labels. Check them against the survey's report.</source>
<translation>Os campos são propostos pelos seus nomes e rótulos. Confira-os com o relatório da pesquisa.</translation>
</message>
<message>
<source>Without a weight, all rows count the same. Most surveys have one.</source>
<translation>Sem peso amostral, todas as linhas contam igualmente. A maioria das pesquisas tem um.</translation>
</message>
<message>
<source>If “{field}” identifies several survey rounds, choose it as the year. Otherwise they are pooled.</source>
<translation>Se “{field}” identifica várias rodadas da pesquisa, escolha-o como ano. Caso contrário, elas são combinadas.</translation>
</message>
<message>
<source>“{first}” to “{last}” seem to be replicate weights. The survey's report gives their type.</source>
<translation>Os campos “{first}” a “{last}” parecem ser pesos replicados. O relatório da pesquisa informa o tipo.</translation>
</message>
<message>
<source>Without clusters, the limits are right only if the rows were drawn one by one.</source>
<translation>Sem conglomerados, os limites só estão certos se as linhas foram sorteadas uma a uma.</translation>
</message>
<message>
<source>“{table}” has no rows. Choose another.</source>
<translation>“{table}” não tem linhas. Escolha outra tabela.</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Cancelado.</translation>
</message>
<message>
<source>The tool {tool} is missing. Turn on the plugin “Processing”.</source>
<translation>Falta a ferramenta {tool}. Ative o complemento “Processamento”.</translation>
</message>
<message>
<source>The tool failed.</source>
<translation>A ferramenta falhou.</translation>
</message>
<message>
<source>All files</source>
<translation>Todos os arquivos</translation>
</message>
<message>
<source>File…</source>
<translation>Arquivo…</translation>
</message>
<message>
<source>SmallArea assistant</source>
<translation>Assistente do SmallArea</translation>
</message>
<message>
<source>optional</source>
<translation>opcional</translation>
</message>
<message>
<source>proposed: check it</source>
<translation>proposto: confira</translation>
</message>
<message>
<source>Type it, or pick it with the button at the right</source>
<translation>Digite, ou escolha com o botão à direita</translation>
</message>
<message>
<source>Pick from a list</source>
<translation>Escolher em uma lista</translation>
</message>
<message>
<source>There is nothing to pick from. Leave it empty.</source>
<translation>Não há nada para escolher. Deixe em branco.</translation>
</message>
<message>
<source>Choose “{parameter}” first. The list is read from it.</source>
<translation>Escolha antes “{parameter}”. A lista é lida de lá.</translation>
</message>
<message>
<source>needed with “{other}”</source>
<translation>necessário com “{other}”</translation>
</message>
<message>
<source>“{name}”</source>
<translation>“{name}”</translation>
</message>
<message>
<source>or else {others}</source>
<translation>ou então {others}</translation>
</message>
<message>
<source>needed unless the fit holds it</source>
<translation>necessário se não constar do ajuste</translation>
</message>
<message>
<source>needed for a spatial effect</source>
<translation>necessário para um efeito espacial</translation>
</message>
<message>
<source>needed unless the survey is points</source>
<translation>necessário se a pesquisa não for de pontos</translation>
</message>
<message>
<source>Search</source>
<translation>Buscar</translation>
</message>
<message>
<source>direct: {value}</source>
<translation>direta: {value}</translation>
</message>
<message>
<source>{path} can't be written: {reason}. Choose another place.</source>
<translation>Não é possível gravar {path}: {reason}. Escolha outro local.</translation>
</message>
<message>
<source>Explore estimates</source>
<translation>Explorar estimativas</translation>
</message>
<message>
<source>Intervals</source>
<translation>Intervalos</translation>
</message>
<message>
<source>Direct and model</source>
<translation>Direta e modelo</translation>
</message>
<message>
<source>Densities</source>
<translation>Densidades</translation>
</message>
<message>
<source>Ranks</source>
<translation>Posições</translation>
</message>
<message>
<source>Trends</source>
<translation>Tendências</translation>
</message>
<message>
<source>There are too many areas to explore at once. Filter the layer.</source>
<translation>Há áreas demais para explorar de uma só vez. Filtre a camada.</translation>
</message>
<message>
<source>Map style</source>
<translation>Estilo do mapa</translation>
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
<translation>Desfaz as cores do controle deslizante. Para mantê-las, escolha-as em “Estilo do mapa”.</translation>
</message>
<message>
<source>Selected areas: {count}</source>
<translation>Áreas selecionadas: {count}</translation>
</message>
<message>
<source>Click or drag to select. Scroll to zoom; double-click to see all.</source>
<translation>Clique ou arraste para selecionar. Use a roda para ampliar; clique duas vezes para ver tudo.</translation>
</message>
<message>
<source>Export plot</source>
<translation>Exportar gráfico</translation>
</message>
<message>
<source>Areas, from low to high</source>
<translation>Áreas, em ordem crescente</translation>
</message>
<message>
<source>Estimate and its limits</source>
<translation>Estimativa e seus limites</translation>
</message>
<message>
<source>A long bar is an uncertain estimate. The dashed line is the threshold.</source>
<translation>Uma barra longa é uma estimativa incerta. A linha tracejada é o limiar.</translation>
</message>
<message>
<source>Rank and its {level}% limits (1 is the highest)</source>
<translation>Posição e seus limites de {level}% (1 é o valor mais alto)</translation>
</message>
<message>
<source>A bar shows the ranks that an area could have, in {count} draws.</source>
<translation>Cada barra mostra as posições que a área poderia ocupar, em {count} extrações.</translation>
</message>
<message>
<source>This plot needs both a model's estimates and direct ones, and only one kind is available.</source>
<translation>Este gráfico precisa de estimativas de um modelo e de estimativas diretas, e só um dos tipos está disponível.</translation>
</message>
<message>
<source>On the line, the model agrees with the area's own sample.</source>
<translation>Sobre a linha, o modelo concorda com a amostra da própria área.</translation>
</message>
<message>
<source>Areas that lack either are left out: {count}.</source>
<translation>Áreas excluídas por falta de uma das duas: {count}.</translation>
</message>
<message>
<source>Posterior density</source>
<translation>Densidade a posteriori</translation>
</message>
<message>
<source>Density of plausible values</source>
<translation>Densidade dos valores plausíveis</translation>
</message>
<message>
<source>True value</source>
<translation>Valor verdadeiro</translation>
</message>
<message>
<source>The higher a curve, the more likely that value is.</source>
<translation>Quanto mais alta a curva, mais provável é o valor.</translation>
</message>
<message>
<source>The lowest, middle and highest areas. Select areas to see theirs.</source>
<translation>As áreas de valor mais baixo, mediano e mais alto. Selecione áreas para ver as suas curvas.</translation>
</message>
<message>
<source>{shown} of the {count} selected areas are drawn.</source>
<translation>O gráfico mostra {shown} das {count} áreas selecionadas.</translation>
</message>
<message>
<source>Circles are the direct estimates, with their limits.</source>
<translation>Os círculos são as estimativas diretas, com os seus limites.</translation>
</message>
<message>
<source>The areas with the lowest and the highest change are coloured.</source>
<translation>As áreas com a menor e a maior variação estão coloridas.</translation>
</message>
<message>
<source>No layer</source>
<translation>Nenhuma camada</translation>
</message>
<message>
<source>Optional: a .saefit file</source>
<translation>Opcional: um arquivo .saefit</translation>
</message>
<message>
<source>Layer</source>
<translation>Camada</translation>
</message>
<message>
<source>Choose a layer that an estimator made, or a fit.</source>
<translation>Escolha uma camada criada por um estimador, ou um ajuste.</translation>
</message>
<message>
<source>{path} can't be opened. Choose a .saefit file.</source>
<translation>Não é possível abrir {path}. Escolha um arquivo .saefit.</translation>
</message>
<message>
<source>The plots and the slider show the fit's estimates, which are not those in the layer.</source>
<translation>Os gráficos e o controle deslizante mostram as estimativas do ajuste, que não são as da camada.</translation>
</message>
<message>
<source>Chance above</source>
<translation>Probabilidade acima</translation>
</message>
<message>
<source>Chance below</source>
<translation>Probabilidade abaixo</translation>
</message>
<message>
<source>Drag to colour the map by each area's chance of passing the threshold.</source>
<translation>Arraste para colorir o mapa pela probabilidade de cada área ultrapassar o limiar.</translation>
</message>
<message>
<source>It starts at the mean of the areas, weighted by “{field}”.</source>
<translation>Começa na média das áreas, ponderada por “{field}”.</translation>
</message>
<message>
<source>It starts at the unweighted mean of the areas.</source>
<translation>Começa na média simples das áreas.</translation>
</message>
<message>
<source>Enough for a direct estimate</source>
<translation>Suficiente para uma estimativa direta</translation>
</message>
<message>
<source>Small sample</source>
<translation>Amostra pequena</translation>
</message>
<message>
<source>No usable variance</source>
<translation>Sem variância utilizável</translation>
</message>
<message>
<source>No sample</source>
<translation>Sem amostra</translation>
</message>
<message>
<source>Survey well below the model (outside the 95% range)</source>
<translation>Pesquisa muito abaixo do modelo (fora do intervalo de 95%)</translation>
</message>
<message>
<source>Survey somewhat below the model</source>
<translation>Pesquisa um pouco abaixo do modelo</translation>
</message>
<message>
<source>As predicted (within the 80% range)</source>
<translation>Conforme o previsto (dentro do intervalo de 80%)</translation>
</message>
<message>
<source>Survey somewhat above the model</source>
<translation>Pesquisa um pouco acima do modelo</translation>
</message>
<message>
<source>Survey well above the model (outside the 95% range)</source>
<translation>Pesquisa muito acima do modelo (fora do intervalo de 95%)</translation>
</message>
<message>
<source>Not scored</source>
<translation>Não avaliada</translation>
</message>
<message>
<source>Very unlikely (up to 5%)</source>
<translation>Muito improvável (até 5%)</translation>
</message>
<message>
<source>Unlikely (5–20%)</source>
<translation>Improvável (5–20%)</translation>
</message>
<message>
<source>Unclear (20–80%)</source>
<translation>Incerto (20–80%)</translation>
</message>
<message>
<source>Likely (80–95%)</source>
<translation>Provável (80–95%)</translation>
</message>
<message>
<source>Very likely (over 95%)</source>
<translation>Muito provável (mais de 95%)</translation>
</message>
<message>
<source>Inside its area</source>
<translation>Dentro da sua área</translation>
</message>
<message>
<source>Snapped to the nearest area</source>
<translation>Atribuído à área mais próxima</translation>
</message>
<message>
<source>Moved to its parent area</source>
<translation>Movido para a sua área superior</translation>
</message>
<message>
<source>Not in its parent area</source>
<translation>Fora da sua área superior</translation>
</message>
<message>
<source>Outside: no area</source>
<translation>Fora: sem área</translation>
</message>
<message>
<source>No location: no area</source>
<translation>Sem localização: sem área</translation>
</message>
<message>
<source>The fit {name} no longer agrees with the layer, so only the layer's fields are used.</source>
<translation>O ajuste {name} já não corresponde à camada, por isso só são usados os campos da camada.</translation>
</message>
<message>
<source>The fit {name} is gone or has changed, so only the layer's fields are used.</source>
<translation>O ajuste {name} já não existe ou foi alterado, por isso só são usados os campos da camada.</translation>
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
<translation>“{layer}” mudou durante a execução. Execute a ferramenta novamente.</translation>
</message>
<message>
<source>“{layer}” has no coordinate system. Give it one with the tool “Assign projection”.</source>
<translation>“{layer}” não tem sistema de coordenadas. Defina um com a ferramenta “Atribuir projeção”.</translation>
</message>
<message>
<source>Relative error (CV)</source>
<translation>Erro relativo (CV)</translation>
</message>
<message>
<source>Chance of passing a threshold</source>
<translation>Probabilidade de ultrapassar um limiar</translation>
</message>
<message>
<source>Estimate and reliability together</source>
<translation>Estimativa e confiabilidade juntas</translation>
</message>
<message>
<source>“{layer}” has no field “{field}”. Choose a layer that an estimator made.</source>
<translation>“{layer}” não tem o campo “{field}”. Escolha uma camada criada por um estimador.</translation>
</message>
<message>
<source>“{layer}” has no polygons or points to colour.</source>
<translation>“{layer}” não tem polígonos nem pontos para colorir.</translation>
</message>
<message>
<source>Below {value}: {chance}</source>
<translation>Abaixo de {value}: {chance}</translation>
</message>
<message>
<source>Above {value}: {chance}</source>
<translation>Acima de {value}: {chance}</translation>
</message>
<message>
<source>Not known</source>
<translation>Desconhecido</translation>
</message>
<message>
<source>CV up to {value}%</source>
<translation>CV até {value}%</translation>
</message>
<message>
<source>CV {low} – {high}%</source>
<translation>CV {low} – {high}%</translation>
</message>
<message>
<source>CV over {value}%</source>
<translation>CV acima de {value}%</translation>
</message>
<message>
<source>Up to {value} points wide</source>
<translation>Amplitude de até {value} pontos</translation>
</message>
<message>
<source>{low} – {high} points wide</source>
<translation>Amplitude de {low} – {high} pontos</translation>
</message>
<message>
<source>Over {value} points wide</source>
<translation>Amplitude acima de {value} pontos</translation>
</message>
<message>
<source>{values}, reliable</source>
<translation>{values}, confiável</translation>
</message>
<message>
<source>{values}, use with caution</source>
<translation>{values}, usar com cautela</translation>
</message>
<message>
<source>Too unreliable to show</source>
<translation>Imprecisa demais para mostrar</translation>
</message>
<message>
<source>{path} could not be read to its end: {reason}. Check the file.</source>
<translation>Não foi possível ler {path} até o fim: {reason}. Verifique o arquivo.</translation>
</message>
<message>
<source>“{table}” has cells that are merged down several rows, in: {fields}. With a selection, filter, join or edit, QGIS gives their value to the first row only. Import the file first (sae:importsurvey).</source>
<translation>“{table}” tem células mescladas em várias linhas, em: {fields}. Com uma seleção, um filtro, uma união ou uma edição, o QGIS dá o seu valor só à primeira linha. Importe antes o arquivo (sae:importsurvey).</translation>
</message>
<message>
<source>The field that QGIS shows as “{shown}” is “{field}” of “{table}”.</source>
<translation>O campo que o QGIS mostra como “{shown}” é “{field}” de “{table}”.</translation>
</message>
<message>
<source>Input fields named like a result are kept as: {pairs}.</source>
<translation>Os campos de entrada com o nome de um resultado são mantidos como: {pairs}.</translation>
</message>
<message>
<source>A shapefile shortens long texts. This happened in: {fields}. Save a GeoPackage to keep them whole.</source>
<translation>Um shapefile encurta os textos longos. Isso aconteceu em: {fields}. Salve um GeoPackage para mantê-los inteiros.</translation>
</message>
<message>
<source>The logo's file is damaged. Save the picture again, or choose another.</source>
<translation>O arquivo do logotipo está danificado. Salve a imagem novamente ou escolha outra.</translation>
</message>
<message>
<source>No font on this computer can print these: {texts}. Install a font for their script, such as Noto.</source>
<translation>Nenhuma fonte deste computador consegue imprimir: {texts}. Instale uma fonte para essa escrita, como a Noto.</translation>
</message>
<message>
<source>Key findings</source>
<translation>Destaques</translation>
</message>
<message>
<source>Area profiles</source>
<translation>Perfis das áreas</translation>
</message>
<message>
<source>Tables</source>
<translation>Tabelas</translation>
</message>
<message>
<source>Counts</source>
<translation>Contagens</translation>
</message>
<message>
<source>Indicators</source>
<translation>Indicadores</translation>
</message>
<message>
<source>All figures</source>
<translation>Todos os valores</translation>
</message>
<message>
<source>For the layouts</source>
<translation>Para os layouts</translation>
</message>
<message>
<source>Cover</source>
<translation>Capa</translation>
</message>
<message>
<source>{indicator}, by larger area</source>
<translation>{indicator}, por área maior</translation>
</message>
<message>
<source>Names and borders</source>
<translation>Nomes e divisas</translation>
</message>
<message>
<source>Parent areas</source>
<translation>Áreas superiores</translation>
</message>
<message>
<source>Small map</source>
<translation>Minimapa</translation>
</message>
<message>
<source>Withheld, or no estimate</source>
<translation>Omitido ou sem estimativa</translation>
</message>
<message>
<source>Lower limit</source>
<translation>Limite inferior</translation>
</message>
<message>
<source>Upper limit</source>
<translation>Limite superior</translation>
</message>
<message>
<source>Most areas have no figure that can be published, so this map shows the larger areas.</source>
<translation>A maioria das áreas não tem valor publicável, por isso o mapa mostra as áreas maiores.</translation>
</message>
<message>
<source>in percent</source>
<translation>em %</translation>
</message>
<message>
<source>Clearly better: {count}.</source>
<translation>Claramente melhor: {count}.</translation>
</message>
<message>
<source>Clearly worse: {count}.</source>
<translation>Claramente pior: {count}.</translation>
</message>
<message>
<source>Clearly higher or lower: {count}.</source>
<translation>Claramente maior ou menor: {count}.</translation>
</message>
<message>
<source>No clear difference: {count}.</source>
<translation>Sem diferença clara: {count}.</translation>
</message>
<message>
<source>Indicators compared with the overall figure: {count}.</source>
<translation>Indicadores comparados ao valor geral: {count}.</translation>
</message>
<message>
<source>This area</source>
<translation>Esta área</translation>
</message>
<message>
<source>This area, with its limits</source>
<translation>Esta área, com limites</translation>
</message>
<message>
<source>Overall figure</source>
<translation>Valor geral</translation>
</message>
<message>
<source>Range of all areas</source>
<translation>Faixa de todas as áreas</translation>
</message>
<message>
<source>▲▼ Clearly above or below the overall figure.</source>
<translation>▲▼ Claramente acima ou abaixo do valor geral.</translation>
</message>
<message>
<source>Green is better, and red is worse.</source>
<translation>Verde é melhor; vermelho, pior.</translation>
</message>
<message>
<source>Limits</source>
<translation>Limites</translation>
</message>
<message>
<source>A count is the share times the population.</source>
<translation>Uma contagem é a proporção vezes a população.</translation>
</message>
<message>
<source>Page</source>
<translation>Página</translation>
</message>
<message>
<source>In brackets: {limits}.</source>
<translation>Entre parênteses: {limits}.</translation>
</message>
<message>
<source>Indicators by group</source>
<translation>Indicadores por grupo</translation>
</message>
<message>
<source>{indicator}, over time</source>
<translation>{indicator}: evolução</translation>
</message>
<message>
<source>Estimates for {count:,} areas</source>
<translation>Estimativas para {count:,} áreas</translation>
</message>
<message>
<source>Assistant: from a survey to an atlas…</source>
<translation>Assistente: da pesquisa ao atlas…</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>In the Layers panel, click a layer that an estimator made. Then choose a style.</source>
<translation>No painel Camadas, clique em uma camada criada por um estimador. Depois escolha um estilo.</translation>
</message>
<message>
<source>Threshold, in percent:</source>
<translation>Limiar, em porcentagem:</translation>
</message>
<message>
<source>Threshold:</source>
<translation>Limiar:</translation>
</message>
<message>
<source>The explorer needs the Python package pyqtgraph, which can't be loaded ({reason}). The tools and the map styles work without it.</source>
<translation>O explorador precisa do pacote Python pyqtgraph, que não pode ser carregado ({reason}). As ferramentas e os estilos de mapa funcionam sem ele.</translation>
</message>
<message>
<source>Open a copy in the model builder…</source>
<translation>Abrir uma cópia no modelador…</translation>
</message>
<message>
<source>Small area estimation</source>
<translation>Estimação em pequenas áreas</translation>
</message>
<message>
<source>The tool {tool} can't be loaded: {reason}</source>
<translation>Não é possível carregar a ferramenta {tool}: {reason}</translation>
</message>
<message>
<source>This QGIS has Python {version}, and SmallArea needs 3.10 or later. Install QGIS 3.44 or later.</source>
<translation>Este QGIS tem o Python {version}, e o SmallArea precisa do 3.10 ou posterior. Instale o QGIS 3.44 ou posterior.</translation>
</message>
<message>
<source>SmallArea needs these Python packages: {packages}. Install them for QGIS, then restart it.</source>
<translation>O SmallArea precisa destes pacotes Python: {packages}. Instale-os para o QGIS e reinicie-o.</translation>
</message>
<message>
<source>The Python package {package} can't be loaded ({reason}). Reinstall the package, or reinstall QGIS.</source>
<translation>Não é possível carregar o pacote Python {package} ({reason}). Reinstale o pacote, ou reinstale o QGIS.</translation>
</message>
<message>
<source>This QGIS has {found}, and SmallArea needs at least {needed}. Install a newer QGIS. On Linux, use Debian 13, Ubuntu 24.04 or later, or QGIS from conda-forge.</source>
<translation>Este QGIS tem {found}, e o SmallArea precisa de pelo menos {needed}. Instale um QGIS mais recente. No Linux, use o Debian 13, o Ubuntu 24.04 ou posterior, ou o QGIS do conda-forge.</translation>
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
<translation>Cancelado. Nada foi gravado.</translation>
</message>
<message>
<source>A file could not be read or written: {reason}. Check the disk and the path.</source>
<translation>Não foi possível ler ou gravar um arquivo: {reason}. Verifique o disco e o caminho.</translation>
</message>
<message>
<source>“{parameter}” ({name}) is empty, and the tool needs it. {help}</source>
<translation>“{parameter}” ({name}) está vazio, e a ferramenta precisa dele. {help}</translation>
</message>
<message>
<source>Kind of indicator (link)</source>
<translation>Tipo de indicador (ligação)</translation>
</message>
<message>
<source>The scale on which areas are compared. Automatic uses logit for shares, and log for values that are never negative.</source>
<translation>A escala em que as áreas são comparadas. “Automático” usa logit para proporções, e log para valores que nunca são negativos.</translation>
</message>
<message>
<source>A share from 0 to 1 (logit)</source>
<translation>Uma proporção de 0 a 1 (logit)</translation>
</message>
<message>
<source>A rate or positive amount (log)</source>
<translation>Uma taxa ou quantidade positiva (log)</translation>
</message>
<message>
<source>Any amount (identity)</source>
<translation>Qualquer quantidade (identidade)</translation>
</message>
<message>
<source>A spatial effect lets neighbours resemble each other, as far as the data support this.</source>
<translation>Um efeito espacial permite que áreas vizinhas se assemelhem, na medida em que os dados o confirmem.</translation>
</message>
<message>
<source>Spatial (BYM2)</source>
<translation>Espacial (BYM2)</translation>
</message>
<message>
<source>Independent</source>
<translation>Independente</translation>
</message>
<message>
<source>Neighbours</source>
<translation>Vizinhos</translation>
</message>
<message>
<source>A table with the fields “from” and “to”. Default: polygons within 10 m of each other.</source>
<translation>Uma tabela com os campos “from” e “to”. Padrão: polígonos a até 10 m um do outro.</translation>
</message>
<message>
<source>Population by area and group</source>
<translation>População por área e grupo</translation>
</message>
<message>
<source>Needed with groups: a table with the area id field, the group fields and “population”, without total rows. If it holds shares of each area, choose the population field too.</source>
<translation>Necessária com grupos: uma tabela com o campo de identificador da área, os campos de grupo e “population”, sem linhas de totais. Se contiver proporções de cada área, escolha também o campo de população.</translation>
</message>
<message>
<source>Cross the group fields</source>
<translation>Cruzar os campos de grupo</translation>
</message>
<message>
<source>Gives each combination of groups, such as young women, an effect of its own.</source>
<translation>Dá um efeito próprio a cada combinação de grupos, como mulheres jovens.</translation>
</message>
<message>
<source>Without this, textbook models and disaggregation assume the same gap between two groups everywhere.</source>
<translation>Sem esta opção, os modelos de livro-texto e a desagregação supõem a mesma diferença entre dois grupos em toda parte.</translation>
</message>
<message>
<source>Covariates with a curved effect</source>
<translation>Covariáveis com efeito não linear</translation>
</message>
<message>
<source>Numeric fields of the areas. Each gets a smooth curve, which bends only as far as the data support.</source>
<translation>Campos numéricos das áreas. Cada um recebe uma curva suave, que só se curva até onde os dados sustentam.</translation>
</message>
<message>
<source>Covariates whose slope varies by area</source>
<translation>Covariáveis cuja inclinação varia por área</translation>
</message>
<message>
<source>Numeric fields of the areas that matter more in some parts of the map. Use a spatial area effect.</source>
<translation>Campos numéricos das áreas que importam mais em algumas partes do mapa. Use um efeito de área espacial.</translation>
</message>
<message>
<source>Prior: a large spread between areas</source>
<translation>A priori: uma dispersão grande entre áreas</translation>
</message>
<message>
<source>Above 0. A standard deviation on the model's scale; under the identity link, 1 is the outcome's standard deviation. Default: a prior that suits the outcome, or 1 in the textbook model.</source>
<translation>Acima de 0. Um desvio padrão na escala do modelo; com a ligação identidade, 1 equivale ao desvio padrão da variável de interesse. Padrão: uma distribuição a priori adequada à variável de interesse, ou 1 no modelo de livro-texto.</translation>
</message>
<message>
<source>Prior: the chance of a larger spread</source>
<translation>A priori: a probabilidade de uma dispersão maior</translation>
</message>
<message>
<source>Between 0 and 1. With a large spread of 1, 0.01 says P(sigma &gt; 1) = 0.01. Default: 0.01.</source>
<translation>Entre 0 e 1. Com uma dispersão grande de 1, 0.01 significa P(sigma &gt; 1) = 0.01. Padrão: 0.01.</translation>
</message>
<message>
<source>Prior: a spatial share of the spread</source>
<translation>A priori: uma parcela espacial da dispersão</translation>
</message>
<message>
<source>Between 0 (none of it is spatial) and 1 (all of it is).</source>
<translation>Entre 0 (nada é espacial) e 1 (tudo é espacial).</translation>
</message>
<message>
<source>Prior: the chance of a smaller share</source>
<translation>A priori: a probabilidade de uma parcela menor</translation>
</message>
<message>
<source>Between 0 and 1. The defaults say P(phi &lt; 0.5) = 2/3.</source>
<translation>Entre 0 e 1. Os valores padrão significam P(phi &lt; 0.5) = 2/3.</translation>
</message>
<message>
<source>Engine</source>
<translation>Motor de cálculo</translation>
</message>
<message>
<source>Both fit the same model. PyMC is slower and must be installed, but it gives an independent check.</source>
<translation>Ambos ajustam o mesmo modelo. O PyMC é mais lento e precisa ser instalado, mas oferece uma verificação independente.</translation>
</message>
<message>
<source>Built-in</source>
<translation>Integrado</translation>
</message>
<message>
<source>Posterior draws</source>
<translation>Extrações a posteriori</translation>
</message>
<message>
<source>From 100 to 100,000. More draws give more stable limits and a larger fit file.</source>
<translation>De 100 a 100 000. Mais extrações dão limites mais estáveis e um arquivo de ajuste maior.</translation>
</message>
<message>
<source>Fine areas</source>
<translation>Áreas menores</translation>
</message>
<message>
<source>The larger area that contains each area, named as in the data.</source>
<translation>A área maior que contém cada área, com o mesmo nome que nos dados.</translation>
</message>
<message>
<source>People in each fine area. Needed unless the population by group counts people.</source>
<translation>Pessoas em cada área fina. Necessário, a menos que a população por grupo conte pessoas.</translation>
</message>
<message>
<source>Fields that vary inside parents and predict the outcome. The differences between the areas of a parent depend on them.</source>
<translation>Campos que variam dentro das áreas superiores e predizem a variável de interesse. As diferenças entre as áreas de uma área superior dependem deles.</translation>
</message>
<message>
<source>Predictors</source>
<translation>Preditores</translation>
</message>
<message>
<source>Fields that survey and census both have, with the same name. Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Campos que existem na pesquisa e no censo, com o mesmo nome. Os campos numéricos são usados como quantidades, e os de texto, como categorias.</translation>
</message>
<message>
<source>Predictors whose numbers are categories</source>
<translation>Preditores cujos números são categorias</translation>
</message>
<message>
<source>Fields such as schooling coded 1 to 4, whose numbers are codes and not amounts.</source>
<translation>Campos como a escolaridade codificada de 1 a 4, cujos números são códigos, e não quantidades.</translation>
</message>
<message>
<source>Census</source>
<translation>Censo</translation>
</message>
<message>
<source>A row per household or person, with the predictors.</source>
<translation>Uma linha por domicílio ou pessoa, com os preditores.</translation>
</message>
<message>
<source>Census file</source>
<translation>Arquivo do censo</translation>
</message>
<message>
<source>In place of a layer: a CSV, Parquet or Stata file of any size. It is read piece by piece.</source>
<translation>Em vez de uma camada: um arquivo CSV, Parquet ou Stata de qualquer tamanho. É lido por partes.</translation>
</message>
<message>
<source>Area field of the census</source>
<translation>Campo de área do censo</translation>
</message>
<message>
<source>The name of the field. Default: the same as in the survey.</source>
<translation>O nome do campo. Padrão: o mesmo que na pesquisa.</translation>
</message>
<message>
<source>Weight field of the census</source>
<translation>Campo de peso do censo</translation>
</message>
<message>
<source>The name of a field that holds the household's size, an expansion factor, or their product. Default: each row counts once.</source>
<translation>O nome de um campo que contém o tamanho do domicílio, um fator de expansão ou o produto dos dois. Padrão: cada linha conta uma vez.</translation>
</message>
<message>
<source>Fields of the areas, such as night lights, that serve as predictors too.</source>
<translation>Campos das áreas, como luzes noturnas, que também servem de preditores.</translation>
</message>
<message>
<source>Add the census means of the predictors</source>
<translation>Acrescentar as médias censitárias dos preditores</translation>
</message>
<message>
<source>Each predictor's mean in the area becomes a predictor too. That often explains why areas differ.</source>
<translation>A média de cada preditor na área também se torna um preditor. Isso muitas vezes explica por que as áreas diferem.</translation>
</message>
<message>
<source>Predictors that always stay</source>
<translation>Preditores sempre mantidos</translation>
</message>
<message>
<source>Names of predictors or covariates that the lasso may not leave out, such as “urban;age;age2”.</source>
<translation>Nomes de preditores ou covariáveis que o lasso não pode excluir, como “urban;age;age2”.</translation>
</message>
<message>
<source>A row per household or person.</source>
<translation>Uma linha por domicílio ou pessoa.</translation>
</message>
<message>
<source>Income or consumption per person, or a 0/1 or yes/no field.</source>
<translation>Rendimento ou consumo por pessoa, ou um campo 0/1 ou sim/não.</translation>
</message>
<message>
<source>For a relative line, the checks, the direct estimates and a weighted model.</source>
<translation>Para uma linha relativa, as verificações, as estimativas diretas e um modelo ponderado.</translation>
</message>
<message>
<source>Gives a map. Default: a table of the census's areas.</source>
<translation>Gera um mapa. Padrão: uma tabela das áreas do censo.</translation>
</message>
<message>
<source>The larger area that contains each area, for the table of parents and the nation.</source>
<translation>A área maior que contém cada área, para a tabela das áreas superiores e do país.</translation>
</message>
<message>
<source>Only for the errors of the direct estimates that are shown beside the results.</source>
<translation>Só para os erros das estimativas diretas mostradas ao lado dos resultados.</translation>
</message>
<message>
<source>Binary model</source>
<translation>Modelo binário</translation>
</message>
<message>
<source>An amount becomes 1 below the poverty line. A 0/1 outcome gets the binary model in any case.</source>
<translation>Uma quantidade passa a valer 1 abaixo da linha de pobreza. Uma variável de interesse 0/1 usa sempre o modelo binário.</translation>
</message>
<message>
<source>The binary model gives only a share. Leave the indicator empty.</source>
<translation>O modelo binário só fornece uma proporção. Deixe o indicador vazio.</translation>
</message>
<message>
<source>“{name}” needs simulations. Choose 50 or more.</source>
<translation>“{name}” precisa de simulações. Escolha 50 ou mais.</translation>
</message>
<message>
<source>The parent field was not used. Choose a place for “Parents and the nation” to get them.</source>
<translation>O campo de área superior não foi usado. Escolha um destino para “Áreas superiores e país” para obtê-las.</translation>
</message>
<message>
<source>Choose the census either as a layer (CENSUS) or as a file (CENSUS_FILE).</source>
<translation>Escolha o censo como camada (CENSUS) ou como arquivo (CENSUS_FILE), mas não ambos.</translation>
</message>
<message>
<source>0/1, yes/no, a count or an amount. With trials it is the row's total, not its mean.</source>
<translation>0/1, sim/não, uma contagem ou uma quantidade. Com tentativas, é o total da linha, não a sua média.</translation>
</message>
<message>
<source>Kind of outcome (family)</source>
<translation>Tipo de variável de interesse (família)</translation>
</message>
<message>
<source>Automatic suits the outcome, and lets clusters vary more in some areas than in others.</source>
<translation>“Automático” adapta-se à variável de interesse, e permite que os conglomerados variem mais em algumas áreas do que em outras.</translation>
</message>
<message>
<source>A share (beta-binomial)</source>
<translation>Uma proporção (beta-binomial)</translation>
</message>
<message>
<source>A share, with no variation between clusters (binomial)</source>
<translation>Uma proporção, sem variação entre conglomerados (binomial)</translation>
</message>
<message>
<source>A rate (negative binomial)</source>
<translation>Uma taxa (binomial negativa)</translation>
</message>
<message>
<source>A rate, with no variation between clusters (Poisson)</source>
<translation>Uma taxa, sem variação entre conglomerados (Poisson)</translation>
</message>
<message>
<source>An amount (Gaussian)</source>
<translation>Uma quantidade (gaussiana)</translation>
</message>
<message>
<source>For the direct estimates, and to check the model for bias. The model uses no weights.</source>
<translation>Para as estimativas diretas e para verificar se o modelo tem viés. O modelo não usa pesos.</translation>
</message>
<message>
<source>Corrects for over-sampled towns: 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>Corrige a sobreamostragem das cidades: 1/0, U/R, urbano/rural ou 1/2 como na DHS.</translation>
</message>
<message>
<source>Urban share of each area</source>
<translation>Proporção urbana de cada área</translation>
</message>
<message>
<source>From 0 to 1. Needed with the urban field, unless the population by group has that field too.</source>
<translation>De 0 a 1. Necessária com o campo urbano, a menos que a população por grupo também tenha esse campo.</translation>
</message>
<message>
<source>Let the urban gap differ by parent</source>
<translation>Permitir que a diferença urbano-rural varie por área superior</translation>
</message>
<message>
<source>Without this, urban and rural places differ by the same amount everywhere on the model's scale.</source>
<translation>Sem esta opção, a diferença entre lugares urbanos e rurais é a mesma em toda parte, na escala do modelo.</translation>
</message>
<message>
<source>Each cluster is in one unknown area (mixture)</source>
<translation>Cada conglomerado está em uma só área desconhecida (mistura)</translation>
</message>
<message>
<source>For clusters known only by parent. Without this, such a cluster is treated as a sample of its whole parent.</source>
<translation>Para conglomerados dos quais só se conhece a área superior. Sem esta opção, cada um é tratado como uma amostra de toda a sua área superior.</translation>
</message>
<message>
<source>The rasters are read at the cluster points, and the model predicts over the population rasters. Choose both of those too.</source>
<translation>Os rasters são lidos nos pontos dos conglomerados, e o modelo prediz sobre os rasters de população. Escolha também esses pontos e esses rasters.</translation>
</message>
<message>
<source>Values that count as yes</source>
<translation>Valores que contam como sim</translation>
</message>
<message>
<source>Such as 1, or 1;2. All other values count as no. Not needed for 0/1, or for values labelled yes and no.</source>
<translation>Como 1, ou 1;2. Todos os outros valores contam como não. Não é necessário para 0/1, nem para valores com os rótulos sim e não.</translation>
</message>
<message>
<source>Values to read as empty</source>
<translation>Valores a ler como vazios</translation>
</message>
<message>
<source>Such as 8;9, -9 or 9996..9998. Values labelled “don't know”, “missing” or the like are empty in any case.</source>
<translation>Como 8;9, -9 ou 9996..9998. Os valores com o rótulo “não sabe”, “faltante” ou semelhante ficam vazios em qualquer caso.</translation>
</message>
<message>
<source>Kind of outcome</source>
<translation>Tipo de variável de interesse</translation>
</message>
<message>
<source>Choose a rate or an amount to say that values such as 1 and 2 are true numbers, and not answer codes.</source>
<translation>Escolha uma taxa ou uma quantidade para indicar que valores como 1 e 2 são números de fato, e não códigos de resposta.</translation>
</message>
<message>
<source>Share</source>
<translation>Proporção</translation>
</message>
<message>
<source>Rate or ratio</source>
<translation>Taxa ou razão</translation>
</message>
<message>
<source>Amount</source>
<translation>Quantidade</translation>
</message>
<message>
<source>Categories of the outcome</source>
<translation>Categorias da variável de interesse</translation>
</message>
<message>
<source>For an outcome with several answers, whose shares must add up to 1: such as employed=1;unemployed=2;inactive=3, or * for every value. The first is mapped; the long table holds all.</source>
<translation>Para uma variável com várias respostas, cujas proporções devem somar 1: por exemplo, employed=1;unemployed=2;inactive=3, ou * para todos os valores. A primeira vai para o mapa; a tabela longa contém todas.</translation>
</message>
<message>
<source>Sums and ratios of the categories</source>
<translation>Somas e razões das categorias</translation>
</message>
<message>
<source>Such as active=employed+unemployed;unemployment=unemployed/active.</source>
<translation>Por exemplo, active=employed+unemployed;unemployment=unemployed/active.</translation>
</message>
<message>
<source>Indicators of the table whose shares add up to 1: employed;unemployed;inactive.</source>
<translation>Indicadores da tabela cujas proporções somam 1: employed;unemployed;inactive.</translation>
</message>
<message>
<source>Prefix of the replicate weights</source>
<translation>Prefixo dos pesos replicados</translation>
</message>
<message>
<source>Such as “repwt”, for the fields repwt1 to repwt80. Errors then come from these, and need no clusters.</source>
<translation>Por exemplo, “repwt”, para os campos repwt1 a repwt80. Os erros passam a vir deles e dispensam os conglomerados.</translation>
</message>
<message>
<source>Type of replicate weights</source>
<translation>Tipo de pesos replicados</translation>
</message>
<message>
<source>The survey's documentation says how they were made.</source>
<translation>A documentação da pesquisa diz como foram feitos.</translation>
</message>
<message>
<source>Fay's rho</source>
<translation>Rho de Fay</translation>
</message>
<message>
<source>For Fay's method: from 0 to below 1, often 0.5.</source>
<translation>Para o método de Fay: de 0 a menos de 1, em geral 0.5.</translation>
</message>
<message>
<source>Scales of the replicates</source>
<translation>Escalas das réplicas</translation>
</message>
<message>
<source>The factor for each replicate's squared deviation, if it differs from the usual one for this type. Give one value for all, such as 0.875, or one each, with semicolons between. JKn needs them.</source>
<translation>O fator do desvio quadrático de cada réplica, se for diferente do habitual para este tipo. Informe um valor para todas, como 0.875, ou um para cada, separados por ponto e vírgula. O JKn precisa deles.</translation>
</message>
<message>
<source>The replicate fields are factors</source>
<translation>Os campos das réplicas são fatores</translation>
</message>
<message>
<source>They average 1, and are multiplied by the survey weight.</source>
<translation>Têm média 1 e são multiplicados pelo peso amostral.</translation>
</message>
<message>
<source>Degrees of freedom of the replicates</source>
<translation>Graus de liberdade das réplicas</translation>
</message>
<message>
<source>A whole number from 1 up, if the survey states it. Default: the rank of the replicate weights, minus 1.</source>
<translation>Um número inteiro a partir de 1, se a pesquisa o informar. Padrão: o posto da matriz dos pesos replicados, menos 1.</translation>
</message>
<message>
<source>Household, for one calibration factor each</source>
<translation>Domicílio, para um só fator de calibração do peso</translation>
</message>
<message>
<source>The household's id, if its members share one factor. No two households may have the same id.</source>
<translation>O ID do domicílio, se os seus moradores têm o mesmo fator. Dois domicílios não podem ter o mesmo ID.</translation>
</message>
<message>
<source>Fields that the weight was calibrated on</source>
<translation>Campos usados na calibração dos pesos</translation>
</message>
<message>
<source>Errors then allow for the calibration, which mostly makes those of totals and large areas smaller.</source>
<translation>Os erros passam a levar em conta a calibração dos pesos, o que em geral reduz os dos totais e das áreas grandes.</translation>
</message>
<message>
<source>Weight before calibration</source>
<translation>Peso antes da calibração</translation>
</message>
<message>
<source>Give it if the survey has it.</source>
<translation>Informe-o se a pesquisa o tiver.</translation>
</message>
<message>
<source>Second-stage unit</source>
<translation>Unidade de segundo estágio</translation>
</message>
<message>
<source>Such as the household. It matters only with a finite population correction. Default: each row.</source>
<translation>Por exemplo, o domicílio. Só importa com correção para população finita. Padrão: cada linha.</translation>
</message>
<message>
<source>Second-stage finite population correction</source>
<translation>Correção para população finita do segundo estágio</translation>
</message>
<message>
<source>The number of second-stage units in each cluster's population, or the fraction sampled.</source>
<translation>O número de unidades de segundo estágio na população de cada conglomerado, ou a fração amostral.</translation>
</message>
<message>
<source>Strata with one cluster</source>
<translation>Estratos com um só conglomerado</translation>
</message>
<message>
<source>One cluster can't show how its stratum varies, so a rule is needed. “Adjust” is the cautious choice: it tends to give larger errors.</source>
<translation>Um só conglomerado não mostra como o seu estrato varia, por isso é preciso uma regra. “Ajustar” é a opção conservadora: tende a dar erros maiores.</translation>
</message>
<message>
<source>Adjust: compare it with the mean cluster</source>
<translation>Ajustar: compará-lo com o conglomerado médio</translation>
</message>
<message>
<source>Certainty: add no variance</source>
<translation>Seleção certa: não acrescentar variância</translation>
</message>
<message>
<source>Average: add as much as other strata</source>
<translation>Média: acrescentar tanto quanto os outros estratos</translation>
</message>
<message>
<source>Refuse to run</source>
<translation>Recusar a execução</translation>
</message>
<message>
<source>“{output}” would overwrite “{other}” in {path}. Choose another file for it.</source>
<translation>“{output}” substituiria “{other}” em {path}. Escolha outro arquivo para essa saída.</translation>
</message>
<message>
<source>survey, weighted, mean, share, prevalence, ratio, total, standard error, design effect, domain</source>
<translation>pesquisa, inquérito, ponderado, média, proporção, prevalência, razão, total, erro padrão, efeito do plano amostral, domínio</translation>
</message>
<message>
<source>Estimates each area from its own sample alone, with errors that allow for weights, strata and clusters.

Where every area has a large sample, these are the figures to publish. Where samples are small, pass the result to a Fay-Herriot model.

Give it the whole survey. To estimate for women only, choose a group field rather than filter the rows: errors depend on all of the design.</source>
<translation>Estima cada área apenas com a sua própria amostra, com erros que consideram pesos, estratos e conglomerados.

Se todas as áreas têm uma amostra grande, são estes os números a publicar. Se as amostras são pequenas, passe o resultado a um modelo de Fay-Herriot.

Forneça a pesquisa inteira. Para estimar só para as mulheres, escolha um campo de grupo em vez de filtrar as linhas: os erros dependem de todo o plano amostral.</translation>
</message>
<message>
<source>Outcomes</source>
<translation>Variáveis de interesse</translation>
</message>
<message>
<source>0/1, yes/no, counts or amounts. The first is mapped, and the long table holds them all.</source>
<translation>0/1, sim/não, contagens ou quantidades. A primeira vai para o mapa, e a tabela longa contém todas.</translation>
</message>
<message>
<source>Holds the areas' ids. Leave it empty for one national figure.</source>
<translation>Contém os IDs das áreas. Deixe vazio para obter um único valor nacional.</translation>
</message>
<message>
<source>Gives a map, with a row for unsampled areas too.</source>
<translation>Gera um mapa, com uma linha também para as áreas sem amostra.</translation>
</message>
<message>
<source>Repair zero variances, for models</source>
<translation>Corrigir variâncias nulas, para modelos</translation>
</message>
<message>
<source>An area with one cluster, or a share of 0 or 1, shows no error, and a model would treat it as exact. This adds the fields fixed_est and fixed_se, in which such areas get an extra, average cluster (a phantom cluster). It never changes estimate and se.</source>
<translation>Uma área com um só conglomerado, ou com proporção 0 ou 1, não apresenta erro, e um modelo a trataria como exata. Esta opção acrescenta os campos fixed_est e fixed_se, em que essas áreas ganham um conglomerado médio adicional (um conglomerado fictício). Nunca altera estimate nem se.</translation>
</message>
<message>
<source>Lets the repair treat urban and rural clusters separately: 1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>Permite que a correção trate separadamente os conglomerados urbanos e rurais: 1/0, U/R, urbano/rural ou 1/2 como na DHS.</translation>
</message>
<message>
<source>Repair every area</source>
<translation>Corrigir todas as áreas</translation>
</message>
<message>
<source>Extends the repair to areas that have a variance of their own.</source>
<translation>Estende a correção às áreas que têm variância própria.</translation>
</message>
<message>
<source>Minimum for repaired errors</source>
<translation>Mínimo para os erros corrigidos</translation>
</message>
<message>
<source>An area that resembles the average cluster still gets a tiny error from the repair. This raises it to what a sample of that size should give.</source>
<translation>Uma área parecida com o conglomerado médio continua com um erro muito pequeno após a correção. Esta opção eleva-o ao que se espera de uma amostra desse tamanho.</translation>
</message>
<message>
<source>Sets the scale of the limits, and never changes an estimate or its error. Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else with trials as a rate or ratio.</source>
<translation>Define a escala dos limites e nunca altera uma estimativa ou o seu erro. “Automático” trata como proporção os valores 0/1, ou eventos inteiros dentro de tentativas inteiras. Trata os demais casos com tentativas como taxa ou razão.</translation>
</message>
<message>
<source>Share (logit limits)</source>
<translation>Proporção (limites logit)</translation>
</message>
<message>
<source>Rate or ratio (log limits)</source>
<translation>Taxa ou razão (limites log)</translation>
</message>
<message>
<source>Amount (symmetric limits)</source>
<translation>Quantidade (limites simétricos)</translation>
</message>
<message>
<source>Limits from Student's t</source>
<translation>Limites pela t de Student</translation>
</message>
<message>
<source>Widens the limits of areas with few clusters. Degrees of freedom are an area's number of clusters minus its number of strata.</source>
<translation>Alarga os limites das áreas com poucos conglomerados. Os graus de liberdade são o número de conglomerados da área menos o seu número de estratos.</translation>
</message>
<message>
<source>Limits of shares</source>
<translation>Limites das proporções</translation>
</message>
<message>
<source>Korn-Graubard and Wilson limits suit rare outcomes, and exist at 0 and 1. Both use Student's t.</source>
<translation>Os limites de Korn-Graubard e de Wilson servem para eventos raros e existem em 0 e 1. Ambos usam o t de Student.</translation>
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
<translation>Quantis</translation>
</message>
<message>
<source>Such as 0.2;0.5. Each amount also gets indicators such as income_q20 and income_q50, with Woodruff limits.</source>
<translation>Por exemplo, 0.2;0.5. Cada quantidade ganha também indicadores como income_q20 e income_q50, com limites de Woodruff.</translation>
</message>
<message>
<source>Calculate quantiles under each replicate weight</source>
<translation>Calcular os quantis com cada peso replicado</translation>
</message>
<message>
<source>Gives their errors in place of Woodruff's method. It does not suit jackknife weights.</source>
<translation>Dá os seus erros em vez do método de Woodruff. Não serve para pesos jackknife.</translation>
</message>
<message>
<source>The layer holds the first outcome, all groups together. Save the long table for the rest.</source>
<translation>A camada contém a primeira variável de interesse, com todos os grupos juntos. Salve a tabela longa para obter o restante.</translation>
</message>
<message>
<source>Direct poverty indicators</source>
<translation>Indicadores diretos de pobreza</translation>
</message>
<message>
<source>income, consumption, headcount, gap, severity, fgt, gini, quintile, quantile, median, inequality</source>
<translation>rendimento, renda, consumo, incidência, hiato, severidade, fgt, gini, quintil, quantil, mediana, desigualdade</translation>
</message>
<message>
<source>Measures poverty and inequality in each area from its own sample alone: the headcount, mean, gap, severity, Gini, quintile share ratio and five quantiles.

Use it for areas with a large sample, as the input of a Fay-Herriot model, or to check a poverty map. The errors allow for weights, strata and clusters. The layer holds one indicator, and the long table all.

If rows are households and you want to count people, multiply the weight by the household's size first.</source>
<translation>Mede a pobreza e a desigualdade em cada área apenas com a sua própria amostra: incidência, média, hiato, severidade, Gini, razão entre quintis e cinco quantis.

Use para áreas com amostra grande, como entrada de um modelo de Fay-Herriot ou para verificar um mapa de pobreza. Os erros consideram pesos, estratos e conglomerados. A camada contém um indicador, e a tabela longa contém todos.

Se as linhas são domicílios e o objetivo é contar pessoas, multiplique antes o peso pelo tamanho do domicílio.</translation>
</message>
<message>
<source>A row per person or household.</source>
<translation>Uma linha por pessoa ou domicílio.</translation>
</message>
<message>
<source>Income or consumption</source>
<translation>Rendimento ou consumo</translation>
</message>
<message>
<source>Per person, or per adult equivalent.</source>
<translation>Por pessoa ou por adulto equivalente.</translation>
</message>
<message>
<source>For the errors of the Gini, the quintile share ratio, quantiles and a relative line. 0 skips them.</source>
<translation>Para os erros do Gini, da razão entre quintis, dos quantis e de uma linha relativa. Com 0, não são calculados.</translation>
</message>
<message>
<source>Disaggregate published estimates</source>
<translation>Desagregar estimativas publicadas</translation>
</message>
<message>
<source>downscale, areal disaggregation, province to district, Fay-Herriot, area-level, bayesian</source>
<translation>redução de escala, desagregação de áreas, de província para distrito, Fay-Herriot, nível de área, bayesiano</translation>
</message>
<message>
<source>Estimates fine areas, such as districts, from the estimates and errors of their provinces.

Use it when only figures for larger areas are published. The model describes the fine areas, and their population-weighted means must match each parent's figure within its error.

The data do not show how the areas of one parent differ. Those differences come from covariates, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's own precision.</source>
<translation>Estima áreas menores, como distritos, a partir das estimativas e dos erros das suas províncias.

Use quando só há números publicados para áreas maiores. O modelo descreve as áreas menores, e as suas médias ponderadas pela população devem coincidir com o valor de cada área superior, dentro do seu erro.

Os dados não mostram como diferem as áreas de uma mesma área superior. Essas diferenças vêm das covariáveis, da composição por grupos e da suavização. O registro informa quanto delas as covariáveis explicam. Se disser que nada acrescentam, não ordene nem financie as áreas de uma mesma área superior com estas estimativas, seja qual for a marca de qualidade: ela avalia apenas a precisão de cada estimativa.</translation>
</message>
<message>
<source>Parent of each direct estimate</source>
<translation>Área superior de cada estimativa direta</translation>
</message>
<message>
<source>Holds the values of the parent field.</source>
<translation>Contém os valores do campo de área superior.</translation>
</message>
<message>
<source>Disaggregate a survey</source>
<translation>Desagregar uma pesquisa</translation>
</message>
<message>
<source>downscale, areal disaggregation, no GPS, cluster-level, beta-binomial, MRP, mixture, bayesian</source>
<translation>redução de escala, desagregação de áreas, sem GPS, nível de conglomerado, beta-binomial, MRP, mistura, bayesiano</translation>
</message>
<message>
<source>Estimates fine areas, such as districts, from clusters of which only the province is known.

Use it when the survey has no coordinates and no district field. The model describes the fine areas, and their population-weighted means must match the clusters of each parent.

The data do not show how the areas of one parent differ. Those differences come from covariates, the urban share, the mix of groups and smoothing. The log says how much of them the covariates explain. If it says that they add nothing, do not rank or fund the areas of one parent, whatever their quality flags: a flag rates only an estimate's own precision.</source>
<translation>Estima áreas menores, como distritos, a partir de conglomerados dos quais só se conhece a província.

Use quando a pesquisa não tem coordenadas nem campo de distrito. O modelo descreve as áreas menores, e as suas médias ponderadas pela população devem corresponder aos conglomerados de cada área superior.

Os dados não mostram como diferem as áreas de uma mesma área superior. Essas diferenças vêm das covariáveis, da proporção urbana, da composição por grupos e da suavização. O registro informa quanto delas as covariáveis explicam. Se disser que nada acrescentam, não ordene nem financie as áreas de uma mesma área superior com estas estimativas, seja qual for a marca de qualidade: ela avalia apenas a precisão de cada estimativa.</translation>
</message>
<message>
<source>Parent of each survey row</source>
<translation>Área superior de cada linha da pesquisa</translation>
</message>
<message>
<source>Poverty map from a census (EBP)</source>
<translation>Mapa de pobreza a partir de um censo (EBP)</translation>
</message>
<message>
<source>empirical best predictor, poverty mapping, census, ELL, headcount, gini, nested error, logistic</source>
<translation>melhor preditor empírico, mapeamento da pobreza, censo, ELL, incidência, gini, erros aninhados, logístico</translation>
</message>
<message>
<source>Estimates poverty and inequality in every area, by predicting each census household's income.

Use it when a survey measures income or consumption, and a census of about the same date has predictors that were asked in the same way. Areas without a sample are estimated too. A 0/1 outcome gets a logistic model, and its share is estimated.

The model (Molina and Rao 2010) assumes that transformed income is normal, with an effect for each area, and for each cluster if you name their field. Read the log before the map: it checks normality, the weights, and the predictors against the census. If outliers remain under every transformation, compare with M-quantile estimates.</source>
<translation>Estima a pobreza e a desigualdade em todas as áreas, predizendo o rendimento de cada domicílio do censo.

Use quando uma pesquisa mede o rendimento ou o consumo e um censo de data próxima tem preditores perguntados da mesma forma. As áreas sem amostra também são estimadas. Para uma variável de interesse 0/1, usa-se um modelo logístico e estima-se a sua proporção.

O modelo (Molina and Rao 2010) supõe que o rendimento transformado é normal, com um efeito para cada área, e para cada conglomerado se o seu campo for indicado. Leia o registro antes do mapa: ele verifica a normalidade e os pesos, e compara os preditores com o censo. Se restarem valores atípicos em todas as transformações, compare com as estimativas por M-quantis.</translation>
</message>
<message>
<source>Gives each cluster an effect. Without it, limits are too narrow.</source>
<translation>Dá um efeito a cada conglomerado. Sem este campo, os limites são estreitos demais.</translation>
</message>
<message>
<source>Cluster field of the census</source>
<translation>Campo de conglomerado do censo</translation>
</message>
<message>
<source>The name of the field, if the census has the survey's cluster codes. The model does not need it.</source>
<translation>O nome do campo, se o censo tiver os códigos de conglomerado da pesquisa. O modelo não precisa dele.</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformação</translation>
</message>
<message>
<source>Brings incomes closer to normal. Automatic uses normal scores, and transforms them back so that the model matches the survey's incomes. In the textbook model it is Box-Cox.</source>
<translation>Aproxima os rendimentos da distribuição normal. “Automático” usa escores normais, e os reconverte de modo que o modelo coincida com os rendimentos da pesquisa. No modelo de livro-texto, é Box-Cox.</translation>
</message>
<message>
<source>Predictors of the variance</source>
<translation>Preditores da variância</translation>
</message>
<message>
<source>Fields of both survey and census, such as urban, that predict how much incomes vary (the alpha model).</source>
<translation>Campos da pesquisa e do censo, como urban, que predizem quanto os rendimentos variam (modelo alfa).</translation>
</message>
<message>
<source>Use the survey's weights in the model</source>
<translation>Usar os pesos amostrais no modelo</translation>
</message>
<message>
<source>Tick this if the test in the log says that the weights matter.</source>
<translation>Marque se o teste no registro indicar que os pesos importam.</translation>
</message>
<message>
<source>Bootstrap replicates</source>
<translation>Réplicas bootstrap</translation>
</message>
<message>
<source>They give the errors. Use 200 to publish, and 0 to skip them.</source>
<translation>Fornecem os erros. Use 200 para publicar e 0 para não calculá-los.</translation>
</message>
<message>
<source>Simulations</source>
<translation>Simulações</translation>
</message>
<message>
<source>From 0 to 10,000, for the Gini, the quintile share ratio and the quantiles. 0 leaves these out, and is far quicker. Headcount, mean, gap and severity are exact and need none.</source>
<translation>De 0 a 10 000, para o Gini, a razão entre quintis e os quantis. Com 0, estes são omitidos e a execução é muito mais rápida. Incidência, média, hiato e severidade são exatos e dispensam simulações.</translation>
</message>
<message>
<source>Census weights count households</source>
<translation>Os pesos do censo contam domicílios</translation>
</message>
<message>
<source>Tick this if a census row represents several similar households, so that each gets its own income. Otherwise all the people of a row share one income, as in one household.</source>
<translation>Marque se uma linha do censo representa vários domicílios semelhantes, para que cada um receba o seu próprio rendimento. Caso contrário, todas as pessoas de uma linha têm o mesmo rendimento, como em um domicílio.</translation>
</message>
<message>
<source>Parents and the nation</source>
<translation>Áreas superiores e país</translation>
</message>
<message>
<source>Every indicator for each parent and for the nation (ALL). A Gini can't be added up afterwards.</source>
<translation>Todos os indicadores para cada área superior e para o país (ALL). Um Gini não pode ser agregado depois.</translation>
</message>
<message>
<source>Transformations compared</source>
<translation>Comparação das transformações</translation>
</message>
<message>
<source>A row for each, with its likelihood, R2 and the shape of its residuals.</source>
<translation>Uma linha para cada uma, com a verossimilhança, o R2 e a forma dos resíduos.</translation>
</message>
<message>
<source>Predictors compared</source>
<translation>Comparação dos preditores</translation>
</message>
<message>
<source>A row for each, with its mean and spread in the survey and in the census.</source>
<translation>Uma linha para cada um, com a média e a dispersão na pesquisa e no censo.</translation>
</message>
<message>
<source>Influential rows and areas</source>
<translation>Linhas e áreas influentes</translation>
</message>
<message>
<source>The rows and areas that change the coefficients most. Check them. This table names survey rows, so do not publish it.</source>
<translation>As linhas e as áreas que mais alteram os coeficientes. Verifique-as. Esta tabela identifica linhas da pesquisa, por isso não a publique.</translation>
</message>
<message>
<source>{name} was not written: this model has nothing to compare.</source>
<translation>A saída {name} não foi gravada: este modelo não tem nada para comparar.</translation>
</message>
<message>
<source>Estimate areas from a survey (guided)</source>
<translation>Estimar áreas a partir de uma pesquisa (guiado)</translation>
</message>
<message>
<source>start here, automatic, small area estimation, district, prevalence, map, report, choose a model</source>
<translation>comece aqui, automático, estimação em pequenas áreas, pequenos domínios, inquérito, distrito, prevalência, mapa, relatório, escolher um modelo</translation>
</message>
<message>
<source>Turns a survey and a layer of areas into a checked map and a report. Start here.

It places the clusters, checks the sample, fits the models that suit the sample, tests each on areas that it leaves out, and chooses one. The report says which, and why.

Give it the whole survey, with its weights, clusters and strata. Covariates help most where the sample is small. If the survey over-samples towns, as most do, also give the urban field and each area's urban share.</source>
<translation>Transforma uma pesquisa (inquérito) e uma camada de áreas em um mapa verificado e um relatório. Comece aqui.

Atribui os conglomerados às áreas, verifica a amostra, ajusta os modelos adequados à amostra, testa cada um em áreas deixadas de fora e escolhe um. O relatório diz qual e por quê.

Forneça a pesquisa inteira, com pesos, conglomerados e estratos. As covariáveis ajudam mais onde a amostra é pequena. Se a pesquisa sobreamostra as cidades, como a maioria, informe também o campo urbano e a proporção urbana de cada área.</translation>
</message>
<message>
<source>The chosen method</source>
<translation>O método escolhido</translation>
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
<translation>nível de área, suavizar, bayesiano, bym2, espacial, prevalência, encolhimento</translation>
</message>
<message>
<source>Improves imprecise direct estimates, and predicts the areas that have none.

Use it when you have an estimate and a standard error for most areas. Each area's estimate also uses covariates, its neighbours and the overall level. The less precise its direct estimate is, the more these count. The survey's design is taken into account through the direct estimates.

The model is Bayesian (Fay and Herriot 1979; Riebler et al. 2016). It checks its own convergence, and warns if it has not converged.</source>
<translation>Melhora estimativas diretas imprecisas e prediz as áreas que não têm nenhuma.

Use quando houver uma estimativa e um erro padrão para a maioria das áreas. A estimativa de cada área usa também as covariáveis, os vizinhos e o nível geral. Quanto menos precisa a sua estimativa direta, mais eles contam. O plano amostral é levado em conta por meio das estimativas diretas.

O modelo é bayesiano (Fay and Herriot 1979; Riebler et al. 2016). Verifica a própria convergência e avisa se não tiver convergido.</translation>
</message>
<message>
<source>The areas to estimate, sampled or not. Default: those of the table.</source>
<translation>As áreas a estimar, com ou sem amostra. Padrão: as da tabela.</translation>
</message>
<message>
<source>Former or larger areas</source>
<translation>Áreas antigas ou maiores</translation>
</message>
<message>
<source>For old rounds that name provinces, or districts that were later split: the fields that say which former area contained each current area. Needs the population.</source>
<translation>Para rodadas antigas que citam províncias, ou distritos depois divididos: os campos que dizem que área antiga continha cada área atual. Precisa da população.</translation>
</message>
<message>
<source>Lets small areas vary more than large ones. The fit keeps it, to aggregate the estimates later.</source>
<translation>Permite que as áreas pequenas variem mais do que as grandes. O ajuste a guarda, para agregar as estimativas depois.</translation>
</message>
<message>
<source>Fay-Herriot EBLUP</source>
<translation>EBLUP de Fay-Herriot</translation>
</message>
<message>
<source>area-level, classical, frequentist, reml, arcsine, sar, spatial, smoothing, gvf, stepwise, rao-yu, robust</source>
<translation>nível de área, clássico, frequentista, reml, arco-seno, sar, espacial, suavização, gvf, stepwise, rao-yu, robusto</translation>
</message>
<message>
<source>Smooths direct estimates with the classical area-level model, and predicts the areas that have none.

Use it when you have an estimate and a standard error for a few dozen areas or more, and covariates for all, and your office publishes frequentist figures. With few areas, or if the variance between areas is estimated at zero, the Bayesian “Fay-Herriot model” gives more realistic errors.

The log reports Brown's test and checks of the residuals (Fay and Herriot 1979; Rao and Molina 2015).</source>
<translation>Suaviza estimativas diretas com o modelo clássico de nível de área e prediz as áreas que não têm nenhuma.

Use quando houver uma estimativa e um erro padrão para algumas dezenas de áreas ou mais, e covariáveis para todas, e o seu instituto publicar resultados frequentistas. Com poucas áreas, ou se a variância entre áreas for estimada em zero, o “Modelo de Fay-Herriot” bayesiano dá erros mais realistas.

O registro apresenta o teste de Brown e verificações dos resíduos (Fay and Herriot 1979; Rao and Molina 2015).</translation>
</message>
<message>
<source>Scale of the model</source>
<translation>Escala do modelo</translation>
</message>
<message>
<source>Results are always in the outcome's own unit, corrected for the bias of transforming back.</source>
<translation>Os resultados vêm sempre na unidade da variável de interesse, com correção do viés da transformação inversa.</translation>
</message>
<message>
<source>Natural: any amount</source>
<translation>Natural: qualquer quantidade</translation>
</message>
<message>
<source>Log: a positive, skewed amount</source>
<translation>Log: uma quantidade positiva e assimétrica</translation>
</message>
<message>
<source>Arcsine: a share from 0 to 1</source>
<translation>Arco-seno: uma proporção de 0 a 1</translation>
</message>
<message>
<source>Smooth the sampling variances</source>
<translation>Suavizar as variâncias amostrais</translation>
</message>
<message>
<source>Replaces each variance by what its sample size suggests. Use it where samples are small.</source>
<translation>Substitui cada variância pela que o tamanho da sua amostra sugere. Use quando as amostras são pequenas.</translation>
</message>
<message>
<source>Spatial model (SAR)</source>
<translation>Modelo espacial (SAR)</translation>
</message>
<message>
<source>Lets neighbours resemble each other. It needs polygons, or a table of neighbours.</source>
<translation>Permite que áreas vizinhas se assemelhem. Precisa de polígonos ou de uma tabela de vizinhos.</translation>
</message>
<message>
<source>Fitting method</source>
<translation>Método de ajuste</translation>
</message>
<message>
<source>ML underestimates the variance between areas when there are few areas. Adjusted REML never estimates it at zero.</source>
<translation>O ML subestima a variância entre áreas quando elas são poucas. O REML ajustado nunca a estima em zero.</translation>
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
<translation>Informe 1.345 para impedir que algumas áreas atípicas distorçam o modelo. Padrão: sem ajuste robusto.</translation>
</message>
<message>
<source>Standard errors of the covariates</source>
<translation>Erros padrão das covariáveis</translation>
</message>
<message>
<source>For covariates that come from another survey: a field for each, in their order. List the exact covariates last.</source>
<translation>Para covariáveis vindas de outra pesquisa: um campo para cada, na mesma ordem. Liste as covariáveis exatas por último.</translation>
</message>
<message>
<source>Automatic uses type II, an autoregression, where there are three times or more.</source>
<translation>A opção automática usa o tipo II, uma autorregressão, quando há três ou mais períodos.</translation>
</message>
<message>
<source>The overall level. It is rarely left out.</source>
<translation>O nível geral. Raramente é omitido.</translation>
</message>
<message>
<source>Errors from the bootstrap</source>
<translation>Erros por bootstrap</translation>
</message>
<message>
<source>Without this, errors come from a formula wherever there is one.</source>
<translation>Sem esta opção, os erros vêm de uma fórmula, sempre que houver uma.</translation>
</message>
<message>
<source>For bootstrap errors, and for the draws that are used to aggregate the fit. 0 skips the bootstrap.</source>
<translation>Para os erros bootstrap e para as extrações usadas para agregar o ajuste. Com 0, não há bootstrap.</translation>
</message>
<message>
<source>Sets the variance on the arcsine scale. Default: “n_eff” if there is one, else from the error.</source>
<translation>Define a variância na escala arco-seno. Padrão: “n_eff”, se existir; senão, obtido do erro.</translation>
</message>
<message>
<source>Used to smooth the variances. Default: “n_obs”, else the effective sample size, else “n”.</source>
<translation>Usado para suavizar as variâncias. Padrão: “n_obs”; senão, o tamanho efetivo da amostra; senão, “n”.</translation>
</message>
<message>
<source>Saved in the fit, and used to aggregate the estimates.</source>
<translation>É salva no ajuste e usada para agregar as estimativas.</translation>
</message>
<message>
<source>Geostatistical surface</source>
<translation>Superfície geoestatística</translation>
</message>
<message>
<source>model-based geostatistics, kriging, matern, prevalence map, raster, pixel, points, bayesian, SPDE</source>
<translation>geoestatística baseada em modelos, krigagem, matern, mapa de prevalência, raster, pixel, pontos, bayesiano, SPDE</translation>
</message>
<message>
<source>Maps an indicator continuously from the survey's cluster points, and averages that map over any areas.

Use it when clusters have coordinates and you want a surface, or estimates for boundaries that the survey did not use. Places resemble the clusters near them, over a distance (the range) that the data decide. Far from all clusters the surface depends on the covariates, and its band “se” grows.

Give a population raster, so that an area's estimate is about its people and not its land. The model uses no survey weights: if towns were over-sampled, choose the urban field and an urban raster.</source>
<translation>Mapeia um indicador de forma contínua a partir dos pontos dos conglomerados da pesquisa e calcula a média desse mapa em quaisquer áreas.

Use quando os conglomerados têm coordenadas e se deseja uma superfície, ou estimativas para limites que a pesquisa não usou. Os lugares assemelham-se aos conglomerados próximos, até uma distância (o alcance) determinada pelos dados. Longe de todos os conglomerados, a superfície depende das covariáveis, e a sua banda “se” aumenta.

Forneça um raster de população, para que a estimativa de uma área se refira às suas pessoas e não ao seu território. O modelo não usa pesos amostrais: se as cidades foram sobreamostradas, escolha o campo urbano e um raster urbano.</translation>
</message>
<message>
<source>A row per respondent, or per cluster when trials are given. Points, or a plain table.</source>
<translation>Uma linha por entrevistado, ou por conglomerado quando há tentativas. Pontos ou uma tabela simples.</translation>
</message>
<message>
<source>The nugget lets neighbouring clusters differ, so binomial and Poisson are usually enough.</source>
<translation>O efeito pepita permite que conglomerados vizinhos difiram, por isso a binomial e a Poisson costumam bastar.</translation>
</message>
<message>
<source>A share (binomial)</source>
<translation>Uma proporção (binomial)</translation>
</message>
<message>
<source>A rate (Poisson)</source>
<translation>Uma taxa (Poisson)</translation>
</message>
<message>
<source>Needed with cluster points. Default: each row with trials, or else each location.</source>
<translation>Necessário com os pontos dos conglomerados. Padrão: cada linha, se houver tentativas; senão, cada localização.</translation>
</message>
<message>
<source>The surface covers these areas, and each gets its mean. Default: the clusters' surroundings.</source>
<translation>A superfície cobre estas áreas, e cada uma recebe a sua média. Padrão: os arredores dos conglomerados.</translation>
</message>
<message>
<source>Predictors known only at the clusters</source>
<translation>Preditores conhecidos só nos conglomerados</translation>
</message>
<message>
<source>Fields of the survey. They improve the clusters' own estimates, but can't vary across the surface.</source>
<translation>Campos da pesquisa. Melhoram as estimativas dos próprios conglomerados, mas não podem variar ao longo da superfície.</translation>
</message>
<message>
<source>Averages the rasters over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.</source>
<translation>Calcula a média dos rasters em 2 km (urbano) ou até 10 km (rural). Desative para localizações verdadeiras.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Limiar</translation>
</message>
<message>
<source>Adds the band “p_exceed”: the chance of being above this value. For a share, 0.2 means 20%.</source>
<translation>Acrescenta a banda “p_exceed”: a probabilidade de ficar acima deste valor. Para uma proporção, 0.2 significa 20%.</translation>
</message>
<message>
<source>Pixel size (metres)</source>
<translation>Tamanho do pixel (metros)</translation>
</message>
<message>
<source>Rounded to fit the population's grid. 0 chooses about 200 pixels each way.</source>
<translation>Arredondado para se encaixar na grade da população. Com 0, usa cerca de 200 pixels em cada direção.</translation>
</message>
<message>
<source>Prior: the median range (km)</source>
<translation>A priori: o alcance mediano (km)</translation>
</message>
<message>
<source>From 0.01 up: the distance at which places stop being similar. Default: a fifth of the clusters' extent.</source>
<translation>A partir de 0.01: a distância em que os lugares deixam de ser semelhantes. Padrão: um quinto da extensão dos conglomerados.</translation>
</message>
<message>
<source>Let neighbouring clusters differ (nugget)</source>
<translation>Permitir que conglomerados vizinhos difiram (efeito pepita)</translation>
</message>
<message>
<source>Gives each cluster an effect of its own. Without it the surface must follow every unusual cluster.</source>
<translation>Dá a cada conglomerado um efeito próprio. Sem ele, a superfície tem de acompanhar cada conglomerado incomum.</translation>
</message>
<message>
<source>Average the surface over the nugget</source>
<translation>Calcular a média da superfície sobre o efeito pepita</translation>
</message>
<message>
<source>Gives the mean of a place's clusters. Without this it is their median, which is further from 50%.</source>
<translation>Dá a média dos conglomerados de um lugar. Sem esta opção, dá a mediana, que fica mais longe de 50%.</translation>
</message>
<message>
<source>Most knots</source>
<translation>Número máximo de nós</translation>
</message>
<message>
<source>From 50 to 3,000. With more clusters than this the field is approximated. More knots take longer.</source>
<translation>De 50 a 3000. Com mais conglomerados do que isso, o campo espacial é aproximado. Mais nós levam mais tempo.</translation>
</message>
<message>
<source>“urban” or “rural”, if the model has an urban term. Default: both together.</source>
<translation>“urban” ou “rural”, se o modelo tiver um termo urbano. Padrão: os dois juntos.</translation>
</message>
<message>
<source>Prior: a large spread of the field, and of the nugget</source>
<translation>A priori: uma dispersão grande do campo espacial e do efeito pepita</translation>
</message>
<message>
<source>Above 0. A standard deviation on the model's scale; for an amount, 1 is the outcome's standard deviation.</source>
<translation>Acima de 0. Um desvio padrão na escala do modelo; para uma quantidade, 1 equivale ao desvio padrão da variável de interesse.</translation>
</message>
<message>
<source>Surface</source>
<translation>Superfície</translation>
</message>
<message>
<source>A GeoTIFF with the bands estimate, se, lower and upper and, given a threshold, p_exceed.</source>
<translation>Um GeoTIFF com as bandas estimate, se, lower e upper e, se houver um limiar, p_exceed.</translation>
</message>
<message>
<source>Cluster estimates</source>
<translation>Estimativas dos conglomerados</translation>
</message>
<message>
<source>The points, each with its own cluster's estimate. A point without an outcome is predicted.</source>
<translation>Os pontos, cada um com a estimativa do seu conglomerado. Um ponto sem valor da variável de interesse é predito.</translation>
</message>
<message>
<source>Indirect estimates</source>
<translation>Estimativas indiretas</translation>
</message>
<message>
<source>synthetic, survey regression, greg, composite, post-stratified, eblup, nested error, battese</source>
<translation>sintético, estimador de regressão, greg, composto, pós-estratificado, eblup, erros aninhados, battese</translation>
</message>
<message>
<source>Estimates each area's mean from a regression on the survey, and the area's own means of the predictors.

Use it when you know those means, from a register or a census, and need no more than a mean or a share. The synthetic estimate exists for every area, but ignores the area's own sample. Survey regression corrects it by that sample, and is imprecise where the sample is small. The composite mixes the two by the sample's size; the EBLUP mixes them by how much areas differ, and is usually the most accurate.

The means come from fields of the areas, from a census, or from a table of people by group.</source>
<translation>Estima a média de cada área a partir de uma regressão sobre a pesquisa e das médias dos preditores na própria área.

Use quando essas médias são conhecidas, por um registro administrativo ou um censo, e basta uma média ou uma proporção. A estimativa sintética existe para todas as áreas, mas ignora a amostra da própria área. O estimador de regressão corrige-a com essa amostra, e é impreciso onde a amostra é pequena. O composto combina os dois segundo o tamanho da amostra; o EBLUP combina-os segundo o quanto as áreas diferem, e costuma ser o mais exato.

As médias vêm de campos das áreas, de um censo ou de uma tabela de pessoas por grupo.</translation>
</message>
<message>
<source>A row per respondent, with the predictors.</source>
<translation>Uma linha por entrevistado, com os preditores.</translation>
</message>
<message>
<source>Estimator</source>
<translation>Estimador</translation>
</message>
<message>
<source>The first three follow the survey's design; the EBLUP follows a model of areas and rows.</source>
<translation>Os três primeiros seguem o plano amostral; o EBLUP segue um modelo de áreas e linhas.</translation>
</message>
<message>
<source>Synthetic</source>
<translation>Sintético</translation>
</message>
<message>
<source>Survey regression</source>
<translation>Estimador de regressão</translation>
</message>
<message>
<source>Composite</source>
<translation>Composto</translation>
</message>
<message>
<source>Nested-error EBLUP</source>
<translation>EBLUP de erros aninhados</translation>
</message>
<message>
<source>Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Os campos numéricos são usados como quantidades, e os de texto, como categorias.</translation>
</message>
<message>
<source>Without a census, they hold the means of the predictors.</source>
<translation>Sem um censo, elas contêm as médias dos preditores.</translation>
</message>
<message>
<source>Area means of the predictors</source>
<translation>Médias dos preditores por área</translation>
</message>
<message>
<source>In the predictors' order. Default: fields of the same names, such as “sex=male” for a category.</source>
<translation>Na ordem dos preditores. Padrão: campos com os mesmos nomes, como “sex=male” para uma categoria.</translation>
</message>
<message>
<source>In the survey's unit, such as households. The composite needs it, or a census.</source>
<translation>Na unidade da pesquisa, como domicílios. O estimador composto precisa dela ou de um censo.</translation>
</message>
<message>
<source>Groups to post-stratify by</source>
<translation>Grupos de pós-estratificação</translation>
</message>
<message>
<source>In place of predictors: fields such as age band, whose population is known in each area.</source>
<translation>Em vez de preditores: campos como a faixa etária, cuja população é conhecida em cada área.</translation>
</message>
<message>
<source>Divide weighted totals by</source>
<translation>Dividir os totais ponderados por</translation>
</message>
<message>
<source>The sum of the weights is more stable. Poisson sampling means that each row was sampled independently.</source>
<translation>A soma dos pesos é mais estável. Amostragem de Poisson significa que cada linha foi selecionada de forma independente.</translation>
</message>
<message>
<source>The sum of the weights (Hájek)</source>
<translation>A soma dos pesos (Hájek)</translation>
</message>
<message>
<source>The population (Horvitz-Thompson)</source>
<translation>A população (Horvitz-Thompson)</translation>
</message>
<message>
<source>The population, with the errors of Poisson sampling</source>
<translation>A população, com os erros da amostragem de Poisson</translation>
</message>
<message>
<source>For the EBLUP's errors, and for the draws that are used to aggregate the fit. 0 skips them.</source>
<translation>Para os erros do EBLUP e para as extrações usadas para agregar o ajuste. Com 0, não são calculados.</translation>
</message>
<message>
<source>M-quantile estimates</source>
<translation>Estimativas por M-quantis</translation>
</message>
<message>
<source>poverty mapping, census, robust, outliers, binary, headcount, gini, chambers-dunstan</source>
<translation>mapeamento da pobreza, censo, robusto, valores atípicos, binário, incidência, gini, chambers-dunstan</translation>
</message>
<message>
<source>Estimates every area from a survey and a census, with a regression that is robust to outliers. It gives the poverty indicators of an amount, or the share of a 0/1 outcome.

Use it when the checks of “Poverty map from a census (EBP)” show outliers or residuals that are not normal, or to check that tool's results. It assumes no distribution, but is linear in the outcome itself, so very skewed incomes suit the EBP better.

Each area gets the regression of its own rank among the M-quantiles (Chambers and Tzavidis 2006).</source>
<translation>Estima todas as áreas a partir de uma pesquisa e de um censo, com uma regressão robusta a valores atípicos. Fornece os indicadores de pobreza de uma quantidade, ou a proporção de uma variável 0/1.

Use quando as verificações de “Mapa de pobreza a partir de um censo (EBP)” mostram valores atípicos ou resíduos não normais, ou para conferir os resultados dessa ferramenta. Não supõe nenhuma distribuição, mas é linear na própria variável de interesse, por isso o EBP convém mais a rendimentos muito assimétricos.

Cada área recebe a regressão da sua própria posição entre os M-quantis (Chambers and Tzavidis 2006).</translation>
</message>
<message>
<source>For the bootstrap errors. With 0, only means of sampled areas get an error.</source>
<translation>Para os erros bootstrap. Com 0, só as médias das áreas com amostra recebem um erro.</translation>
</message>
<message>
<source>Correction of the mean</source>
<translation>Correção da média</translation>
</message>
<message>
<source>Chambers-Dunstan removes the bias, but is more sensitive to outliers. For a 0/1 outcome it equals the naive method.</source>
<translation>Chambers-Dunstan elimina o viés, mas é mais sensível a valores atípicos. Para uma variável 0/1, equivale à opção ingênua.</translation>
</message>
<message>
<source>Naive: sampled rows count as observed</source>
<translation>Ingênua: as linhas da amostra contam como observadas</translation>
</message>
<message>
<source>Weighted fit</source>
<translation>Ajuste ponderado</translation>
</message>
<message>
<source>Use it if the chance of being sampled depends on the outcome in a way that the predictors do not explain.</source>
<translation>Use se a probabilidade de seleção depende da variável de interesse de um modo que os preditores não explicam.</translation>
</message>
<message>
<source>From 1 to 100,000. Only the Gini, the quintile share ratio and the quantiles are simulated.</source>
<translation>De 1 a 100 000. Só o Gini, a razão entre quintis e os quantis são simulados.</translation>
</message>
<message>
<source>The headcount, mean, gap and severity of each parent and of the nation (ALL).</source>
<translation>A incidência, a média, o hiato e a severidade de cada área superior e do país (ALL).</translation>
</message>
<message>
<source>Produce many indicators</source>
<translation>Produzir vários indicadores</translation>
</message>
<message>
<source>batch, sheet, several, atlas, production, DHS, MICS, rerun, audit</source>
<translation>lote, planilha, vários, atlas, produção, DHS, MICS, reexecutar, auditoria</translation>
</message>
<message>
<source>Estimates many indicators of one survey in one run, and keeps their fits in a folder to publish.

Choose the outcome fields, or list the indicators in a sheet. Each is estimated and validated as by the guided tool, and gets figures for the parents and the nation. Without areas, the estimates are direct.

If one indicator fails, the log says why and the others continue. Run again with the same folder: only what has changed is estimated, and the log says which figures changed.</source>
<translation>Estima vários indicadores de uma pesquisa em uma só execução e guarda os ajustes em uma pasta, para publicação.

Escolha os campos das variáveis de interesse ou liste os indicadores em uma planilha. Cada um é estimado e validado como na ferramenta guiada e recebe valores para as áreas superiores e o país. Sem áreas, as estimativas são diretas.

Se um indicador falhar, o registro diz por quê e os outros continuam. Execute novamente com a mesma pasta: só o que mudou é estimado, e o registro diz quais valores mudaram.</translation>
</message>
<message>
<source>A field for each indicator. Or give a sheet.</source>
<translation>Um campo para cada indicador. Ou forneça uma planilha.</translation>
</message>
<message>
<source>Sheet of indicators</source>
<translation>Planilha de indicadores</translation>
</message>
<message>
<source>A row per indicator, with “name” and one of “field”, “rule” and “id” (DHS or MICS). Optional columns: file, label, unit, among, trials, yes, missing, covariates, better, target, breaks.</source>
<translation>Uma linha por indicador, com “name” e um entre “field”, “rule” e “id” (DHS ou MICS). Colunas opcionais: file, label, unit, among, trials, yes, missing, covariates, better, target, breaks.</translation>
</message>
<message>
<source>The areas to estimate. Without them, the estimates are direct.</source>
<translation>As áreas a estimar. Sem elas, as estimativas são diretas.</translation>
</message>
<message>
<source>Benchmark to the survey's figures</source>
<translation>Calibrar as estimativas com os valores da pesquisa</translation>
</message>
<message>
<source>Makes the areas add up to the direct estimate of their parent or, without parents, of the nation.</source>
<translation>Faz as áreas somarem a estimativa direta da sua área superior ou, sem áreas superiores, a do país.</translation>
</message>
<message>
<source>Title before each label</source>
<translation>Título antes de cada rótulo</translation>
</message>
<message>
<source>Such as the survey's name.</source>
<translation>Por exemplo, o nome da pesquisa.</translation>
</message>
<message>
<source>Folder of fits</source>
<translation>Pasta de ajustes</translation>
</message>
<message>
<source>Gets a fit for each indicator, and a record of the run.</source>
<translation>Recebe um ajuste para cada indicador e um registro da execução.</translation>
</message>
<message>
<source>A row per area, with each indicator, its limits (_lo, _hi) and its quality (_q).</source>
<translation>Uma linha por área, com cada indicador, os seus limites (_lo, _hi) e a sua qualidade (_q).</translation>
</message>
<message>
<source>Files of the fits</source>
<translation>Arquivos dos ajustes</translation>
</message>
<message>
<source>Indicators estimated by this run</source>
<translation>Indicadores estimados nesta execução</translation>
</message>
<message>
<source>Indicators whose estimates were kept</source>
<translation>Indicadores com estimativas mantidas</translation>
</message>
<message>
<source>Indicators that failed</source>
<translation>Indicadores com falha</translation>
</message>
<message>
<source>Long table ({tool})</source>
<translation>Tabela longa ({tool})</translation>
</message>
<message>
<source>Choose either {outcome} or {sheet}.</source>
<translation>Escolha {outcome} ou {sheet}.</translation>
</message>
<message>
<source>cluster-level, beta-binomial, bayesian, bym2, spatial, urban, MRP, poststratification, nested</source>
<translation>nível de conglomerado, beta-binomial, bayesiano, bym2, espacial, urbano, MRP, pós-estratificação, aninhado</translation>
</message>
<message>
<source>Estimates every area from the survey's clusters themselves, with no need for direct estimates.

Use it when many areas have only a cluster or two, so that their direct errors are unreliable. Each area's estimate also uses covariates, its neighbours and the overall level.

The model uses no survey weights. Most surveys over-sample towns, so choose the urban field and each area's urban share: urban and rural parts are then estimated separately, and combined by population. Other groups, such as age bands, work the same way, if you give their population.</source>
<translation>Estima todas as áreas a partir dos próprios conglomerados da pesquisa, sem precisar de estimativas diretas.

Use quando muitas áreas têm só um ou dois conglomerados, de modo que os seus erros diretos não são confiáveis. A estimativa de cada área usa também as covariáveis, os vizinhos e o nível geral.

O modelo não usa pesos amostrais. A maioria das pesquisas sobreamostra as cidades, por isso escolha o campo urbano e a proporção urbana de cada área: as partes urbana e rural são então estimadas em separado e combinadas segundo a população. Outros grupos, como faixas etárias, funcionam da mesma forma, se a sua população for informada.</translation>
</message>
<message>
<source>Lets small areas vary more than large ones. Needed for clusters known only by parent.</source>
<translation>Permite que as áreas pequenas variem mais do que as grandes. Necessária para conglomerados dos quais só se conhece a área superior.</translation>
</message>
<message>
<source>The larger area that contains each area, such as the survey's regions.</source>
<translation>A área maior que contém cada área, como as regiões da pesquisa.</translation>
</message>
<message>
<source>Give each parent a level of its own</source>
<translation>Dar a cada área superior um nível próprio</translation>
</message>
<message>
<source>Applies if a parent is chosen. Estimates then move towards their parent, not towards the nation.</source>
<translation>Aplica-se se uma área superior for escolhida. As estimativas aproximam-se então da sua área superior, e não do país.</translation>
</message>
<message>
<source>Keeps the rows that have no area, such as clusters without GPS: they are used for their parent as a whole.</source>
<translation>Mantém as linhas sem área, como conglomerados sem GPS: elas são usadas para a sua área superior como um todo.</translation>
</message>
<message>
<source>SmallArea fits</source>
<translation>Ajustes do SmallArea</translation>
</message>
<message>
<source>A .saefit file that an estimator saved. Click its layer before opening the tool, and it is filled in.</source>
<translation>Um arquivo .saefit salvo por um estimador. Clique na sua camada antes de abrir a ferramenta, e ele já virá preenchido.</translation>
</message>
<message>
<source>The areas with their estimate, its error, limits and quality.</source>
<translation>As áreas com a estimativa, o erro, os limites e a qualidade.</translation>
</message>
<message>
<source>Long table</source>
<translation>Tabela longa</translation>
</message>
<message>
<source>A row per area, indicator and group.</source>
<translation>Uma linha por área, indicador e grupo.</translation>
</message>
<message>
<source>Keep this file to aggregate the estimates later. It holds no survey rows, but the figures of an area with one or two respondents can reveal their answers.</source>
<translation>Guarde este arquivo para agregar as estimativas mais tarde. Ele não contém linhas da pesquisa, mas os valores de uma área com um ou dois entrevistados podem revelar as suas respostas.</translation>
</message>
<message>
<source>New fit</source>
<translation>Novo ajuste</translation>
</message>
<message>
<source>Report</source>
<translation>Relatório</translation>
</message>
<message>
<source>One web page with a verdict, maps, plots, the table and the method. It prints well.</source>
<translation>Uma página web com um parecer, mapas, gráficos, a tabela e o método. Própria para impressão.</translation>
</message>
<message>
<source>Web pages</source>
<translation>Páginas web</translation>
</message>
<message>
<source>How the result is coloured. Change it later under Plugins, SmallArea, Map style.</source>
<translation>Como o resultado é colorido. Altere depois em Complementos, SmallArea, Estilo do mapa.</translation>
</message>
<message>
<source>Threshold of the map</source>
<translation>Limiar do mapa</translation>
</message>
<message>
<source>For the map of chances, in the indicator's unit: 30% is 0.3. Default: the overall mean.</source>
<translation>Para o mapa de probabilidades, na unidade do indicador: 30% é 0.3. Padrão: a média geral.</translation>
</message>
<message>
<source>I have checked the input</source>
<translation>Verifiquei os dados de entrada</translation>
</message>
<message>
<source>While a warning says that the input may have been misread, no estimate is flagged “publish”. If you have checked that it was read correctly, tick this to allow that flag. The warning stays.</source>
<translation>Enquanto um aviso disser que os dados de entrada podem ter sido lidos incorretamente, nenhuma estimativa é marcada “publish”. Se verificou que foram lidos corretamente, marque esta opção para permitir essa marca. O aviso permanece.</translation>
</message>
<message>
<source>Fewest respondents to show</source>
<translation>Mínimo de entrevistados para mostrar valores</translation>
</message>
<message>
<source>An area or group with fewer respondents shows no figure of its own sample, in any output. A model's estimate stays. Choose 3 or more for results that you will share.</source>
<translation>Uma área ou um grupo com menos entrevistados não mostra nenhum valor da sua própria amostra, em nenhuma saída. A estimativa de um modelo permanece. Escolha 3 ou mais para resultados que vai compartilhar.</translation>
</message>
<message>
<source>Name of the indicator</source>
<translation>Nome do indicador</translation>
</message>
<message>
<source>For the titles of layers and reports. Default: the label that the file gives the outcome.</source>
<translation>Para os títulos de camadas e relatórios. Padrão: o rótulo que o arquivo dá à variável de interesse.</translation>
</message>
<message>
<source>Such as “shillings a month”. Shares need none.</source>
<translation>Como “xelins por mês”. As proporções não precisam de unidade.</translation>
</message>
<message>
<source>Flag shares by</source>
<translation>Classificar as proporções por</translation>
</message>
<message>
<source>A CV suppresses rare outcomes even where their limits are narrow. The other two rules do not. NCHS is the standard of the US National Center for Health Statistics. Amounts and rates are always flagged by their CV.</source>
<translation>O CV suprime eventos raros mesmo quando os limites são estreitos. As outras duas regras não. NCHS é a norma do Centro Nacional de Estatísticas de Saúde dos EUA. Quantidades e taxas são sempre marcadas segundo o CV.</translation>
</message>
<message>
<source>NCHS standard</source>
<translation>Norma do NCHS</translation>
</message>
<message>
<source>Caution above this CV</source>
<translation>Cautela acima deste CV</translation>
</message>
<message>
<source>A fraction. Statistics Canada uses 0.165, and the Australian Bureau of Statistics 0.25.</source>
<translation>Uma fração. O Statistics Canada usa 0.165, e o Australian Bureau of Statistics, 0.25.</translation>
</message>
<message>
<source>Suppress above this CV</source>
<translation>Suprimir acima deste CV</translation>
</message>
<message>
<source>A fraction. Statistics Canada uses 0.333, and the Australian Bureau of Statistics 0.5.</source>
<translation>Uma fração. O Statistics Canada usa 0.333, e o Australian Bureau of Statistics, 0.5.</translation>
</message>
<message>
<source>For the width rule: the upper limit minus the lower, as a fraction. 0.3 is 30 points.</source>
<translation>Para a regra da amplitude: o limite superior menos o inferior, como fração. 0.3 são 30 pontos.</translation>
</message>
<message>
<source>Caution above this width</source>
<translation>Cautela acima desta amplitude</translation>
</message>
<message>
<source>Suppress above this width</source>
<translation>Suprimir acima desta amplitude</translation>
</message>
<message>
<source>Counted without weights.</source>
<translation>Contados sem pesos.</translation>
</message>
<message>
<source>Caution below this many cases</source>
<translation>Cautela abaixo deste número de casos</translation>
</message>
<message>
<source>Suppress below this many cases</source>
<translation>Suprimir abaixo deste número de casos</translation>
</message>
<message>
<source>From the fit: {warning}</source>
<translation>Do ajuste: {warning}</translation>
</message>
<message>
<source>The estimates have no time field, so the map over time is not animated.</source>
<translation>As estimativas não têm campo de período, por isso o mapa ao longo do tempo não é animado.</translation>
</message>
<message>
<source>{indicator} over time</source>
<translation>{indicator} ao longo do tempo</translation>
</message>
<message>
<source>Shown from</source>
<translation>Exibido desde</translation>
</message>
<message>
<source>Shown until</source>
<translation>Exibido até</translation>
</message>
<message>
<source>No area has a standard error, so the map shows the estimates.</source>
<translation>Nenhuma área tem erro padrão, por isso o mapa mostra as estimativas.</translation>
</message>
<message>
<source>The threshold of the map is used only by the style of chances.</source>
<translation>O limiar do mapa só é usado pelo estilo de probabilidades.</translation>
</message>
<message>
<source>The map uses the overall mean instead.</source>
<translation>Em vez dele, o mapa usa a média geral.</translation>
</message>
<message>
<source>The class limits are used only by the style of estimates.</source>
<translation>Os limites das classes só são usados pelo estilo das estimativas.</translation>
</message>
<message>
<source>Parameter {parameter}: {estimate:.4g} ({lower:.4g} to {upper:.4g})</source>
<translation>Parâmetro {parameter}: {estimate:.4g} ({lower:.4g} a {upper:.4g})</translation>
</message>
<message>
<source>Parameter {parameter}: {estimate:.4g}</source>
<translation>Parâmetro {parameter}: {estimate:.4g}</translation>
</message>
<message>
<source>The larger area that contains each area. These parents get estimates too, averaged by population.</source>
<translation>A área maior que contém cada área. Essas áreas superiores também recebem estimativas, como médias ponderadas pela população.</translation>
</message>
<message>
<source>Estimates for parents</source>
<translation>Estimativas das áreas superiores</translation>
</message>
<message>
<source>A row for each parent area. Skipped if no parent field is chosen.</source>
<translation>Uma linha por área superior. Não é gerada se nenhum campo de área superior for escolhido.</translation>
</message>
<message>
<source>Variable of clusters</source>
<translation>Variável dos conglomerados</translation>
</message>
<message>
<source>Variable of strata</source>
<translation>Variável dos estratos</translation>
</message>
<message>
<source>Variable of weights</source>
<translation>Variável dos pesos</translation>
</message>
<message>
<source>Variable of residence</source>
<translation>Variável da área de residência</translation>
</message>
<message>
<source>Variable of regions</source>
<translation>Variável das regiões</translation>
</message>
<message>
<source>Further files</source>
<translation>Outros arquivos</translation>
</message>
<message>
<source>Period in months</source>
<translation>Período em meses</translation>
</message>
<message>
<source>From 1 to 600. Reports differ in how far back they count births. Default: the indicator's own.</source>
<translation>De 1 a 600. Os relatórios diferem quanto ao período em que contam os nascimentos. Padrão: o do indicador.</translation>
</message>
<message>
<source>Calendar periods, in years</source>
<translation>Períodos de calendário, em anos</translation>
</message>
<message>
<source>From 1 to 20. Gives mortality or fertility for periods such as 2010-2014, with a field “time”. The period in months then says how far back to go.</source>
<translation>De 1 a 20. Dá a mortalidade ou a fecundidade para períodos como 2010-2014, com um campo “time”. O período em meses passa a dizer até onde recuar.</translation>
</message>
<message>
<source>Rule for who counts</source>
<translation>Regra de quem conta</translation>
</message>
<message>
<source>Rule for the value</source>
<translation>Regra do valor</translation>
</message>
<message>
<source>Cases without an answer</source>
<translation>Casos sem resposta</translation>
</message>
<message>
<source>Automatic counts a few as “no”, as DHS does. More than a quarter are taken as never asked.</source>
<translation>Automático conta-os como “não” se forem poucos, como faz a DHS. Se passarem de um quarto, considera que a pergunta não lhes foi feita.</translation>
</message>
<message>
<source>Count as no</source>
<translation>Contar como não</translation>
</message>
<message>
<source>Leave out</source>
<translation>Excluir</translation>
</message>
<message>
<source>Whole numbers for mortality</source>
<translation>Números inteiros para a mortalidade</translation>
</message>
<message>
<source>DHS counts some children as half a case. The unit-level model needs whole numbers, so this counts every second one of them in full.</source>
<translation>A DHS conta algumas crianças como meio caso. O modelo de nível de unidade precisa de números inteiros, por isso esta opção conta por inteiro uma de cada duas dessas crianças.</translation>
</message>
<message>
<source>Needed for other surveys. Default: {usual}, or its equivalent in the file.</source>
<translation>Necessária para outras pesquisas. Padrão: {usual}, ou a equivalente no arquivo.</translation>
</message>
<message>
<source>Codes in the rule's variables, such as 8;9 or 9996..9998. Cases that have one are left out.</source>
<translation>Códigos nas variáveis da regra, como 8;9 ou 9996..9998. Os casos que têm algum deles são excluídos.</translation>
</message>
<message>
<source>Encoding of the file</source>
<translation>Codificação do arquivo</translation>
</message>
<message>
<source>Such as windows-1251, if the names of regions show wrong letters.</source>
<translation>Como windows-1251, se os nomes das regiões aparecerem com letras erradas.</translation>
</message>
<message>
<source>Indicator rows</source>
<translation>Linhas do indicador</translation>
</message>
<message>
<source>With cluster, stratum, weight, urban, region, value and trials.</source>
<translation>Com cluster, stratum, weight, urban, region, value e trials.</translation>
</message>
<message>
<source>National estimate</source>
<translation>Estimativa nacional</translation>
</message>
<message>
<source>Cases, or exposure, unweighted</source>
<translation>Casos, ou exposição, sem ponderação</translation>
</message>
<message>
<source>Class limits of the map</source>
<translation>Limites das classes do mapa</translation>
</message>
<message>
<source>Such as 0.1;0.2;0.3 or 10%;20%;30%. Give maps the same limits to compare them. Default: round limits.</source>
<translation>Por exemplo, 0.1;0.2;0.3 ou 10%;20%;30%. Use os mesmos limites para comparar mapas. Padrão: limites arredondados.</translation>
</message>
<message>
<source>Trend over time</source>
<translation>Tendência temporal</translation>
</message>
<message>
<source>How all areas move together. Automatic suits the number of rounds, and the log says what it chose.</source>
<translation>Como todas as áreas evoluem em conjunto. A opção automática se adapta ao número de rodadas, e o registro diz o que foi escolhido.</translation>
</message>
<message>
<source>Linear</source>
<translation>Linear</translation>
</message>
<message>
<source>First-order random walk</source>
<translation>Passeio aleatório de primeira ordem</translation>
</message>
<message>
<source>Second-order random walk</source>
<translation>Passeio aleatório de segunda ordem</translation>
</message>
<message>
<source>Autoregressive</source>
<translation>Autorregressiva</translation>
</message>
<message>
<source>How areas depart from the trend (interaction)</source>
<translation>Como as áreas se desviam da tendência (interação)</translation>
</message>
<message>
<source>Automatic allows for both lasting and sudden differences from the trend. The others are Knorr-Held's types.</source>
<translation>A opção automática admite desvios da tendência tanto duradouros como súbitos. As outras são os tipos de Knorr-Held.</translation>
</message>
<message>
<source>Independently (type I)</source>
<translation>De forma independente (tipo I)</translation>
</message>
<message>
<source>Smoothly over time (type II)</source>
<translation>Suavemente no tempo (tipo II)</translation>
</message>
<message>
<source>Like their neighbours (type III)</source>
<translation>Como as vizinhas (tipo III)</translation>
</message>
<message>
<source>Smoothly over time, and like their neighbours (type IV)</source>
<translation>Suavemente no tempo e como as vizinhas (tipo IV)</translation>
</message>
<message>
<source>Further times to predict</source>
<translation>Períodos adicionais a prever</translation>
</message>
<message>
<source>Times without data, such as 2025;2030. Their rows are marked as projected.</source>
<translation>Períodos sem dados, como 2025;2030. As suas linhas são marcadas como projeções.</translation>
</message>
<message>
<source>Covariates by area and time</source>
<translation>Covariáveis por área e período</translation>
</message>
<message>
<source>A table with the area id field, the time field, and covariates that change over time.</source>
<translation>Uma tabela com o campo de ID da área, o campo de período e covariáveis que variam no tempo.</translation>
</message>
<message>
<source>Covariates that change over time</source>
<translation>Covariáveis que variam no tempo</translation>
</message>
<message>
<source>Numeric fields with one value for each area and time. Every area needs at least one value.</source>
<translation>Campos numéricos com um valor por área e período. Cada área precisa de pelo menos um valor.</translation>
</message>
<message>
<source>“{parameter}” can't be {value}. {help}</source>
<translation>“{parameter}” não pode ser {value}. {help}</translation>
</message>
<message>
<source>“{parameter}”: {value} can't be opened as a layer. Check its path and format.</source>
<translation>“{parameter}”: não é possível abrir {value} como camada. Verifique o caminho e o formato.</translation>
</message>
<message>
<source>“{parameter}”: there is no file {path}. Check its path.</source>
<translation>“{parameter}”: o arquivo {path} não existe. Verifique o caminho.</translation>
</message>
<message>
<source>A point per survey cluster. Needed unless the survey is points.</source>
<translation>Um ponto por conglomerado da pesquisa. Necessário, a menos que a pesquisa seja uma camada de pontos.</translation>
</message>
<message>
<source>Urban raster</source>
<translation>Raster urbano</translation>
</message>
<message>
<source>Used with the urban field: 1 for urban cells and 0 for rural, as the tool for urban shares writes it.</source>
<translation>Usado com o campo urbano: 1 para células urbanas e 0 para rurais, como o gerado pela ferramenta de proporções urbanas.</translation>
</message>
<message>
<source>Poverty line</source>
<translation>Linha de pobreza</translation>
</message>
<message>
<source>Above 0, in the outcome's unit. Default: a share of the survey's median.</source>
<translation>Acima de 0, na unidade da variável de interesse. Padrão: uma proporção da mediana da pesquisa.</translation>
</message>
<message>
<source>Poverty line of each row</source>
<translation>Linha de pobreza de cada linha da tabela</translation>
</message>
<message>
<source>For lines that differ, such as urban and rural lines. A census needs a field of the same name.</source>
<translation>Para linhas de pobreza que diferem, como a urbana e a rural. O censo precisa de um campo com o mesmo nome.</translation>
</message>
<message>
<source>Relative line: share of the median</source>
<translation>Linha relativa: proporção da mediana</translation>
</message>
<message>
<source>Above 0 and up to 2. Used when no line is given; 0.6 is the European Union's rule.</source>
<translation>Acima de 0 e até 2. Usada quando nenhuma linha de pobreza é informada; 0.6 é a regra da União Europeia.</translation>
</message>
<message>
<source>Indicator to map</source>
<translation>Indicador a mapear</translation>
</message>
<message>
<source>hcr (the share who are poor; the default), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 or q90.</source>
<translation>hcr (a proporção de pobres; o padrão), mean, pgap, severity, gini, qsr, q10, q25, q50, q75 ou q90.</translation>
</message>
<message>
<source>There is no indicator “{name}”. Choose one of: {names}.</source>
<translation>Não existe o indicador “{name}”. Escolha um destes: {names}.</translation>
</message>
<message>
<source>Placement</source>
<translation>Atribuição</translation>
</message>
<message>
<source>Metres to its area</source>
<translation>Metros até a sua área</translation>
</message>
<message>
<source>Chance of being in another area</source>
<translation>Probabilidade de estar em outra área</translation>
</message>
<message>
<source>GPS, DHS, points in polygons, spatial join, displacement, snap, enumeration area</source>
<translation>GPS, DHS, pontos em polígonos, união espacial, deslocamento, aderir, área de enumeração, setor censitário</translation>
</message>
<message>
<source>Finds the area of each survey cluster, and can add it to every row of the survey.

Use it when the survey has cluster points but no field for the areas that you want to estimate. Unlike a join by location, it gives exactly one row per cluster, snaps points that are just outside the areas, and never places a point at (0, 0). The layers may be in any coordinate systems.

The field “placement” says what happened: inside, snapped, outside, no_location, moved_to_parent or parent_mismatch. Keep the survey rows that get no area: they still count in the design.</source>
<translation>Encontra a área de cada conglomerado da pesquisa e pode acrescentá-la a todas as linhas da pesquisa.

Use quando a pesquisa tem pontos de conglomerados, mas nenhum campo para as áreas a estimar. Ao contrário de uma união pela localização, dá exatamente uma linha por conglomerado, atribui à área mais próxima os pontos que estão um pouco fora das áreas e nunca atribui um ponto em (0, 0). As camadas podem estar em quaisquer sistemas de coordenadas.

O campo “placement” informa o que aconteceu: inside, snapped, outside, no_location, moved_to_parent ou parent_mismatch. Mantenha as linhas da pesquisa que ficarem sem área: elas continuam a contar no plano amostral.</translation>
</message>
<message>
<source>Rows that should get the area of their cluster.</source>
<translation>Linhas que devem receber a área do seu conglomerado.</translation>
</message>
<message>
<source>Holds the clusters’ ids; 007 matches 7.</source>
<translation>Contém os IDs dos conglomerados; 007 corresponde a 7.</translation>
</message>
<message>
<source>Used to report how much of the survey has no area.</source>
<translation>Usado para informar que parte da pesquisa fica sem área.</translation>
</message>
<message>
<source>Source of each point</source>
<translation>Origem de cada ponto</translation>
</message>
<message>
<source>A point marked MIS has no location. Default: “SOURCE”, as in DHS files, if there is one.</source>
<translation>Um ponto marcado como MIS não tem localização. Padrão: “SOURCE”, como nos arquivos DHS, se existir.</translation>
</message>
<message>
<source>The survey region that contains each area, for the parent check.</source>
<translation>A região da pesquisa que contém cada área, para a verificação da área superior.</translation>
</message>
<message>
<source>Declared parent of each cluster</source>
<translation>Área superior declarada de cada conglomerado</translation>
</message>
<message>
<source>The region that the survey gives, such as DHSREGCO. A point in another region is moved to the nearest area of its own region, if that is within 2 km (urban) or 10 km (rural).</source>
<translation>A região indicada pela pesquisa, como DHSREGCO. Um ponto situado em outra região é movido para a área mais próxima da sua própria região, se esta estiver a até 2 km (urbano) ou 10 km (rural).</translation>
</message>
<message>
<source>Add the chance of being in another area</source>
<translation>Acrescentar a probabilidade de estar em outra área</translation>
</message>
<message>
<source>Adds the field p_other, for points that were displaced as DHS does it.</source>
<translation>Acrescenta o campo p_other, para pontos deslocados como na DHS.</translation>
</message>
<message>
<source>Placed clusters</source>
<translation>Conglomerados atribuídos</translation>
</message>
<message>
<source>The points with area_id, placement and dist_m.</source>
<translation>Os pontos com area_id, placement e dist_m.</translation>
</message>
<message>
<source>Survey with areas</source>
<translation>Pesquisa com áreas</translation>
</message>
<message>
<source>Every survey row with area_id, placement and dist_m. Skipped if there is no survey.</source>
<translation>Todas as linhas da pesquisa com area_id, placement e dist_m. Não é gerada se não houver pesquisa.</translation>
</message>
<message>
<source>Clusters: {status}</source>
<translation>Conglomerados: {status}</translation>
</message>
<message>
<source>Survey clusters without an area</source>
<translation>Conglomerados da pesquisa sem área</translation>
</message>
<message>
<source>Share of the survey’s weight without an area</source>
<translation>Proporção do peso amostral sem área</translation>
</message>
<message>
<source>No survey was given, so only the clusters were written.</source>
<translation>Nenhuma pesquisa foi fornecida, por isso só os conglomerados foram gravados.</translation>
</message>
<message>
<source>New weight</source>
<translation>Novo peso</translation>
</message>
<message>
<source>Trimmed weight</source>
<translation>Peso aparado</translation>
</message>
<message>
<source>Known total</source>
<translation>Total conhecido</translation>
</message>
<message>
<source>For the logit and truncated methods: a bound on the new weight divided by the old one, such as 0.5 and 2.</source>
<translation>Para os métodos logit e truncado: um limite para o peso novo dividido pelo antigo, como 0.5 e 2.</translation>
</message>
<message>
<source>In the weight's own unit. Trimming comes before calibration, and keeps the sum of the weights.</source>
<translation>Na unidade do próprio peso. O aparamento vem antes da calibração e mantém a soma dos pesos.</translation>
</message>
<message>
<source>Calibrate weights</source>
<translation>Calibrar pesos</translation>
</message>
<message>
<source>raking, post-stratification, GREG, trimming, margins, population totals, benchmark weights</source>
<translation>raking, pós-estratificação, GREG, aparamento, trimming, marginais, totais populacionais, calibração dos pesos</translation>
</message>
<message>
<source>Adjusts a survey's weights so that they add up to known totals, such as the people of each sex and region. It can also trim extreme weights.

The survey gets the field weight_cal. Replicate weights are calibrated too, as weight_cal1, weight_cal2 and so on. The log says what to choose in an estimator, so that its errors allow for the calibration.</source>
<translation>Corrige os pesos de uma pesquisa para que somem totais conhecidos, como a população de cada sexo e região. Também pode aparar pesos extremos.

A pesquisa ganha o campo weight_cal. Os pesos replicados também são calibrados, como weight_cal1, weight_cal2 etc. O registro diz o que escolher em um estimador para que os erros levem em conta a calibração dos pesos.</translation>
</message>
<message>
<source>Known totals (margins)</source>
<translation>Totais conhecidos (marginais)</translation>
</message>
<message>
<source>A table with the fields variable, category and total. The variable is a field of the survey. For the sum of an amount, leave the category empty. One variable alone gives post-stratification.</source>
<translation>Uma tabela com os campos variable, category e total. A variável é um campo da pesquisa. Para a soma de uma quantidade, deixe a categoria em branco. Uma só variável resulta em pós-estratificação.</translation>
</message>
<message>
<source>Raking keeps weights positive. Linear calibration may not. The other two keep factors within bounds.</source>
<translation>O raking mantém os pesos positivos. A calibração linear, nem sempre. Os outros dois mantêm os fatores dentro de limites.</translation>
</message>
<message>
<source>Raking</source>
<translation>Raking</translation>
</message>
<message>
<source>Logit, with bounds</source>
<translation>Logit, com limites</translation>
</message>
<message>
<source>Truncated linear, with bounds</source>
<translation>Linear truncado, com limites</translation>
</message>
<message>
<source>Trim weights below</source>
<translation>Aparar pesos abaixo de</translation>
</message>
<message>
<source>Trim weights above</source>
<translation>Aparar pesos acima de</translation>
</message>
<message>
<source>Outcomes to compare</source>
<translation>Variáveis de interesse a comparar</translation>
</message>
<message>
<source>Each is estimated before and after, with its standard error under the design.</source>
<translation>Cada uma é estimada antes e depois, com o erro padrão segundo o plano amostral.</translation>
</message>
<message>
<source>Survey with new weights</source>
<translation>Pesquisa com novos pesos</translation>
</message>
<message>
<source>Every row of the survey, with weight_cal.</source>
<translation>Todas as linhas da pesquisa, com weight_cal.</translation>
</message>
<message>
<source>Before and after</source>
<translation>Antes e depois</translation>
</message>
<message>
<source>The range of the weights, their design effect, each margin and each outcome.</source>
<translation>A amplitude dos pesos, o seu efeito do plano amostral, cada marginal e cada variável de interesse.</translation>
</message>
<message>
<source>Plot of the weights</source>
<translation>Gráfico dos pesos</translation>
</message>
<message>
<source>The weights before and after, and the factors between them.</source>
<translation>Os pesos antes e depois, e os fatores entre eles.</translation>
</message>
<message>
<source>cells, poststratification, MRP, census, microdata, age-sex rasters, WorldPop</source>
<translation>células, pós-estratificação, MRP, censo, microdados, rasters por idade e sexo, WorldPop</translation>
</message>
<message>
<source>Makes the table of people by area and group that a model with groups needs.

Give either census rows with their area and group fields, or a raster for each group with the areas’ polygons. The group fields and their values must be spelt as in the survey.</source>
<translation>Cria a tabela de pessoas por área e grupo de que um modelo com grupos precisa.

Forneça linhas do censo com os campos de área e de grupo, ou então um raster para cada grupo com os polígonos das áreas. Os campos de grupo e os seus valores devem estar escritos como na pesquisa.</translation>
</message>
<message>
<source>A row per person or household, or per group with its count.</source>
<translation>Uma linha por pessoa ou domicílio, ou por grupo com a sua contagem.</translation>
</message>
<message>
<source>The name of the field. Default: the same as the area id.</source>
<translation>O nome do campo. Padrão: o mesmo do ID da área.</translation>
</message>
<message>
<source>Group fields</source>
<translation>Campos de grupo</translation>
</message>
<message>
<source>The names of the fields, such as “sex, age”: the census’s fields, or new ones for rasters.</source>
<translation>Os nomes dos campos, como “sex, age”: os campos do censo, ou campos novos no caso de rasters.</translation>
</message>
<message>
<source>Rasters of the groups</source>
<translation>Rasters dos grupos</translation>
</message>
<message>
<source>In place of a census: a raster or a band per group.</source>
<translation>Em vez de um censo: um raster ou uma banda por grupo.</translation>
</message>
<message>
<source>Group of each raster</source>
<translation>Grupo de cada raster</translation>
</message>
<message>
<source>In the rasters’ order, like “female, 0-4; male, 0-4”. Rasters of one group are summed. Default: the parts in which their names differ, such as f and 15 in ken_f_15_2020.</source>
<translation>Na ordem dos rasters, como “female, 0-4; male, 0-4”. Os rasters de um mesmo grupo são somados. Padrão: as partes em que os seus nomes diferem, como f e 15 em ken_f_15_2020.</translation>
</message>
<message>
<source>Polygons, for rasters. With a census, they only check its ids.</source>
<translation>Polígonos, no caso de rasters. Com um censo, servem só para verificar os IDs.</translation>
</message>
<message>
<source>The area id, the group fields and population.</source>
<translation>O ID da área, os campos de grupo e population.</translation>
</message>
<message>
<source>Rows with an outlying weight</source>
<translation>Linhas com peso atípico</translation>
</message>
<message>
<source>State of the sample</source>
<translation>Situação da amostra</translation>
</message>
<message>
<source>Check the survey</source>
<translation>Verificar a pesquisa</translation>
</message>
<message>
<source>sample size, clusters per area, sparse, weights, outliers, urban, over-sampling, which model</source>
<translation>tamanho da amostra, conglomerados por área, esparso, pesos, valores atípicos, urbano, sobreamostragem, qual modelo, inquérito</translation>
</message>
<message>
<source>Shows how large the sample is in each area, and says which models suit it.

Use it before you estimate, or to decide how small your areas can be. It counts clusters and cases, finds the areas without a usable variance, and looks for outlying weights and over-sampled towns.</source>
<translation>Mostra o tamanho da amostra em cada área e indica que modelos são adequados a ela.

Use antes de estimar, ou para decidir quão pequenas as áreas podem ser. Conta conglomerados e casos, encontra as áreas sem variância utilizável e procura pesos atípicos e sobreamostragem das cidades.</translation>
</message>
<message>
<source>Sample by area</source>
<translation>Amostra por área</translation>
</message>
<message>
<source>Each area's clusters and cases, and the state of its sample.</source>
<translation>Os conglomerados e os casos de cada área, e a situação da sua amostra.</translation>
</message>
<message>
<source>Areas without a sample</source>
<translation>Áreas sem amostra</translation>
</message>
<message>
<source>Sampled areas without a usable variance</source>
<translation>Áreas com amostra, mas sem variância utilizável</translation>
</message>
<message>
<source>Urban share of the sample</source>
<translation>Proporção urbana da amostra</translation>
</message>
<message>
<source>Urban share of the weighted sample</source>
<translation>Proporção urbana da amostra ponderada</translation>
</message>
<message>
<source>Tools that suit the sample, the best first</source>
<translation>Ferramentas adequadas à amostra, a começar pela melhor</translation>
</message>
<message>
<source>night lights, travel time, zonal statistics, population-weighted mean, buffer, sample raster</source>
<translation>luzes noturnas, tempo de viagem, estatísticas zonais, média ponderada pela população, buffer, amostrar raster</translation>
</message>
<message>
<source>Averages rasters over the people of each area, or around each survey cluster.

Use it to make covariates for a model from night lights, travel time, rainfall and the like. Cells are weighted by their population, so an empty desert does not outweigh the towns. For a raster of classes, first make a 0/1 raster of each class: its mean is then the share of people in that class.

The field “coverage” is the share of people covered by the least complete raster.</source>
<translation>Calcula a média de rasters sobre a população de cada área, ou em torno de cada conglomerado da pesquisa.

Use para criar covariáveis de um modelo a partir de luzes noturnas, tempo de viagem, precipitação e afins. As células são ponderadas pela sua população, para que um deserto vazio não pese mais do que as cidades. Para um raster de classes, crie antes um raster 0/1 de cada classe: a sua média será a proporção de pessoas nessa classe.

O campo “coverage” é a proporção de pessoas cobertas pelo raster menos completo.</translation>
</message>
<message>
<source>People per cell. Without them, means are weighted by land area.</source>
<translation>Pessoas por célula. Sem eles, as médias são ponderadas pela superfície.</translation>
</message>
<message>
<source>A polygon per area. Leave it empty to do clusters only.</source>
<translation>Um polígono por área. Deixe vazio para processar só os conglomerados.</translation>
</message>
<message>
<source>The survey region of each area. Points were displaced only within their own region.</source>
<translation>A região da pesquisa de cada área. Os pontos foram deslocados apenas dentro da sua própria região.</translation>
</message>
<message>
<source>With covariates</source>
<translation>Com covariáveis</translation>
</message>
<message>
<source>The areas, or else the clusters, with a field per raster.</source>
<translation>As áreas, ou então os conglomerados, com um campo por raster.</translation>
</message>
<message>
<source>Clusters with covariates</source>
<translation>Conglomerados com covariáveis</translation>
</message>
<message>
<source>For when both areas and clusters are given.</source>
<translation>Para quando são fornecidos áreas e conglomerados.</translation>
</message>
<message>
<source>Choose the areas, the cluster points, or both.</source>
<translation>Escolha as áreas, os pontos dos conglomerados ou ambos.</translation>
</message>
<message>
<source>Carry values to other boundaries</source>
<translation>Transferir valores para outros limites</translation>
</message>
<message>
<source>crosswalk, areal interpolation, dasymetric, boundary change, apportion, reweight, lookup table, correspondence</source>
<translation>tabela de correspondência, interpolação de áreas, dasimétrico, mudança de limites, repartir, reponderar, tabela de consulta, correspondência</translation>
</message>
<message>
<source>Transfers shares, counts or a whole fit from one set of areas to another, by the people in each overlap.

Use it when boundaries have changed, or when you need health zones and have districts. Each source area is assumed to be the same everywhere, so splitting one gives no new detail. If you have cluster points, estimate again on the new areas instead.

The overlaps come from the polygons. If you lack those, give a link table that pairs old and new ids.</source>
<translation>Transfere proporções, contagens ou um ajuste inteiro de um conjunto de áreas para outro, segundo a população de cada sobreposição.

Use quando os limites mudaram, ou quando precisa de zonas de saúde e tem distritos. Cada área de origem é considerada homogênea, por isso a sua divisão não traz nenhum detalhe novo. Se tiver os pontos dos conglomerados, prefira estimar de novo nas novas áreas.

As sobreposições vêm dos polígonos. Se não os tiver, forneça uma tabela de correspondência que associe os IDs antigos aos novos.</translation>
</message>
<message>
<source>Source areas</source>
<translation>Áreas de origem</translation>
</message>
<message>
<source>The polygons that the values or the fit belong to. With a link table, they need no geometry.</source>
<translation>Os polígonos a que pertencem os valores ou o ajuste. Com uma tabela de correspondência, não precisam de geometria.</translation>
</message>
<message>
<source>Source area id</source>
<translation>ID da área de origem</translation>
</message>
<message>
<source>A code or name that no two areas share.</source>
<translation>Um código ou nome que não se repete entre as áreas.</translation>
</message>
<message>
<source>Shares, rates and means</source>
<translation>Proporções, taxas e médias</translation>
</message>
<message>
<source>Fields that are averaged by population.</source>
<translation>Campos cuja média é ponderada pela população.</translation>
</message>
<message>
<source>Fields that are divided between areas by population, so that their sum stays the same.</source>
<translation>Campos repartidos entre as áreas segundo a população, de modo que a soma se mantenha.</translation>
</message>
<message>
<source>Standard errors</source>
<translation>Erros padrão</translation>
</message>
<message>
<source>One for each share, in the same order.</source>
<translation>Um para cada proporção, na mesma ordem.</translation>
</message>
<message>
<source>In place of fields: a .saefit file, whose draws are all transferred.</source>
<translation>Em vez de campos: um arquivo .saefit, cujas extrações são todas transferidas.</translation>
</message>
<message>
<source>New areas</source>
<translation>Novas áreas</translation>
</message>
<message>
<source>A polygon per area. With a link table, a row is enough.</source>
<translation>Um polígono por área. Com uma tabela de correspondência, basta uma linha.</translation>
</message>
<message>
<source>New area id</source>
<translation>ID da nova área</translation>
</message>
<message>
<source>People per cell. Without them, overlaps are weighted by land area.</source>
<translation>Pessoas por célula. Sem eles, as sobreposições são ponderadas pela superfície.</translation>
</message>
<message>
<source>Link table</source>
<translation>Tabela de correspondência</translation>
</message>
<message>
<source>In place of polygons and rasters: a row for each pair of a source area and a new area that overlap.</source>
<translation>Em vez de polígonos e rasters: uma linha para cada par de área de origem e nova área que se sobrepõem.</translation>
</message>
<message>
<source>Source area in the link table</source>
<translation>Área de origem na tabela de correspondência</translation>
</message>
<message>
<source>Holds the ids of the source areas.</source>
<translation>Contém os IDs das áreas de origem.</translation>
</message>
<message>
<source>New area in the link table</source>
<translation>Nova área na tabela de correspondência</translation>
</message>
<message>
<source>Holds the ids of the new areas.</source>
<translation>Contém os IDs das novas áreas.</translation>
</message>
<message>
<source>People in each overlap</source>
<translation>Pessoas em cada sobreposição</translation>
</message>
<message>
<source>Those who live in both areas of the row.</source>
<translation>As que vivem em ambas as áreas da linha.</translation>
</message>
<message>
<source>Share of the source area</source>
<translation>Proporção da área de origem</translation>
</message>
<message>
<source>In place of people: the part of the source area that is in the new one, from 0 to 1 or in percent.</source>
<translation>Em vez de pessoas: a parte da área de origem que está na nova, de 0 a 1 ou em porcentagem.</translation>
</message>
<message>
<source>Population of the source areas</source>
<translation>População das áreas de origem</translation>
</message>
<message>
<source>For a link table without people. It is needed to average several source areas.</source>
<translation>Para uma tabela de correspondência sem pessoas. É necessária para tirar a média de várias áreas de origem.</translation>
</message>
<message>
<source>New areas with values</source>
<translation>Novas áreas com valores</translation>
</message>
<message>
<source>The new areas, with the values and their coverage.</source>
<translation>As novas áreas, com os valores e a sua cobertura.</translation>
</message>
<message>
<source>Overlaps</source>
<translation>Sobreposições</translation>
</message>
<message>
<source>A row per pair of areas, with its people and their share of each area.</source>
<translation>Uma linha por par de áreas, com a sua população e a proporção que ela representa em cada área.</translation>
</message>
<message>
<source>DHS indicator</source>
<translation>Indicador DHS</translation>
</message>
<message>
<source>recode, stunting, vaccination, fertility, mortality, HIV, MICS, rule, Stata, SPSS</source>
<translation>recode, desnutrição crônica, atraso de crescimento, vacinação, fecundidade, mortalidade, HIV, VIH, MICS, IDS, regra, Stata, SPSS</translation>
</message>
<message>
<source>Computes an indicator from a DHS recode file, as rows that the other tools take.

Name the indicator by its DHS id or by a few words. The log shows the rule, whether it has been checked, and the national figure: compare that with the survey's report, and edit the rule if they differ. With a rule of your own, any survey file works.

In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”.</source>
<translation>Calcula um indicador a partir de um arquivo recodificado (recode) da DHS, em linhas que as outras ferramentas aceitam.

Indique o indicador pelo seu ID na DHS ou por algumas palavras em inglês. O registro mostra a regra, se ela foi verificada, e o valor nacional: compare-o com o relatório da pesquisa e edite a regra se diferirem. Com uma regra própria, serve qualquer arquivo de pesquisa.

Na ferramenta seguinte, escolha “value” como variável de interesse, com “weight”, “cluster” e “stratum”. Para fecundidade e mortalidade, escolha também “trials” e o grupo “band”, e termine com “Combinar faixas etárias”.</translation>
</message>
<message>
<source>Recode file</source>
<translation>Arquivo recodificado (recode)</translation>
</message>
<message>
<source>An id such as CN_NUTS_C_HA2, or words such as “stunted”. “List DHS indicators” shows them all.</source>
<translation>Um ID como CN_NUTS_C_HA2, ou palavras em inglês como “stunted”. “Listar indicadores DHS” mostra todos.</translation>
</message>
<message>
<source>HIV needs the women's, the men's and the HIV test files.</source>
<translation>O HIV precisa do arquivo das mulheres, do dos homens e do dos testes de HIV.</translation>
</message>
<message>
<source>Further variables to keep, with commas between, such as v106, v190.</source>
<translation>Outras variáveis a manter, separadas por vírgulas, como v106, v190.</translation>
</message>
<message>
<source>Such as: v502 = 1 and v012 in 15..24. Default: the indicator's own, or else everyone.</source>
<translation>Por exemplo: v502 = 1 and v012 in 15..24. Padrão: a do indicador; senão, todos.</translation>
</message>
<message>
<source>A test, such as v313 in [1, 2, 3], or an amount, such as v201. Default: the indicator's own.</source>
<translation>Um teste, como v313 in [1, 2, 3], ou uma quantidade, como v201. Padrão: a do indicador.</translation>
</message>
<message>
<source>List DHS indicators</source>
<translation>Listar indicadores DHS</translation>
</message>
<message>
<source>search, catalogue, definitions, rules, id</source>
<translation>procurar, catálogo, definições, regras, id</translation>
</message>
<message>
<source>Lists the indicators that “DHS indicator” knows, with the file that each needs and its rule.

Use it to find an id, or to copy a rule that you want to edit. The field “status” says whether a definition was checked against a published figure, only run, or never run. The list is in English.</source>
<translation>Lista os indicadores que “Indicador DHS” conhece, com o arquivo de que cada um precisa e a sua regra.

Use para encontrar um ID ou para copiar uma regra que queira editar. O campo “status” informa se a definição foi comparada com um valor publicado, apenas executada ou nunca executada. A lista está em inglês.</translation>
</message>
<message>
<source>Words to look for</source>
<translation>Palavras a procurar</translation>
</message>
<message>
<source>Such as “vaccin measles”. Default: list all.</source>
<translation>Em inglês, como “vaccin measles”. Padrão: listar todos.</translation>
</message>
<message>
<source>DHS indicators</source>
<translation>Indicadores DHS</translation>
</message>
<message>
<source>A row per indicator.</source>
<translation>Uma linha por indicador.</translation>
</message>
<message>
<source>Indicators found: {count}.</source>
<translation>Indicadores encontrados: {count}.</translation>
</message>
<message>
<source>Import a survey file</source>
<translation>Importar um arquivo de pesquisa</translation>
</message>
<message>
<source>Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, DHS, MICS, labels, codebook, open</source>
<translation>Stata, dta, SPSS, sav, SAS, CSPro, Excel, xlsx, ods, dbf, CSV, Parquet, zip, DHS, MICS, rótulos, dicionário de variáveis, abrir, ficheiro, inquérito</translation>
</message>
<message>
<source>Opens a Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV or Parquet file as a table. It may be in a zip or gzip file.

Use it for files that QGIS can't open, or shows wrongly: a title above the header, decimal commas, broken accents. Numbers become numbers, codes keep their leading zeros, and labels are kept.</source>
<translation>Abre como tabela um arquivo Stata, SPSS, SAS, CSPro, Excel, OpenDocument, dBase, CSV ou Parquet. Ele pode estar dentro de um arquivo zip ou gzip.

Use para arquivos que o QGIS não abre ou mostra de forma errada: um título acima do cabeçalho, vírgulas decimais, acentos corrompidos. Os números são lidos como números, os códigos mantêm os zeros à esquerda e os rótulos são preservados.</translation>
</message>
<message>
<source>Labelled values</source>
<translation>Valores com rótulo</translation>
</message>
<message>
<source>Stata and SPSS files hold codes, such as 1, with labels, such as “urban”.</source>
<translation>Os arquivos Stata e SPSS contêm códigos, como 1, com rótulos, como “urbano”.</translation>
</message>
<message>
<source>Codes, with labels in a second field</source>
<translation>Códigos, com os rótulos em um segundo campo</translation>
</message>
<message>
<source>Codes only</source>
<translation>Só os códigos</translation>
</message>
<message>
<source>Labels in place of codes</source>
<translation>Rótulos em vez de códigos</translation>
</message>
<message>
<source>Sheet, file in the zip, or CSPro record</source>
<translation>Planilha, arquivo dentro do zip ou registro do CSPro</translation>
</message>
<message>
<source>Default: the first sheet that holds a table, the zip's only table, or the first record.</source>
<translation>Padrão: a primeira planilha que contém uma tabela, a única tabela do zip ou o primeiro registro.</translation>
</message>
<message>
<source>Fields to keep as text</source>
<translation>Campos a manter como texto</translation>
</message>
<message>
<source>For ids that look like numbers, such as 1.10. Those with a leading zero stay text anyway.</source>
<translation>Para IDs que parecem números, como 1.10. Os que têm zero à esquerda ficam sempre como texto.</translation>
</message>
<message>
<source>Encoding</source>
<translation>Codificação</translation>
</message>
<message>
<source>For a file that does not state its encoding, such as windows-1251. UTF-8, UTF-16 and Windows-1252 are recognised.</source>
<translation>Para um arquivo que não declara a sua codificação, como windows-1251. UTF-8, UTF-16 e Windows-1252 são reconhecidas.</translation>
</message>
<message>
<source>Survey</source>
<translation>Pesquisa</translation>
</message>
<message>
<source>The rows, with the fields' labels as aliases.</source>
<translation>As linhas, com os rótulos dos campos como nomes alternativos (alias).</translation>
</message>
<message>
<source>Codebook</source>
<translation>Dicionário de variáveis</translation>
</message>
<message>
<source>Every field of the file, kept or not, with its label and the meaning of its codes.</source>
<translation>Todos os campos do arquivo, mantidos ou não, com o rótulo e o significado dos códigos.</translation>
</message>
<message>
<source>Fields read</source>
<translation>Campos lidos</translation>
</message>
<message>
<source>{rows} rows and {count} of {total} fields were read.</source>
<translation>Foram lidos {count} de {total} campos e {rows} linhas.</translation>
</message>
<message>
<source>Kind of match</source>
<translation>Tipo de correspondência</translation>
</message>
<message>
<source>Similarity of the names</source>
<translation>Semelhança dos nomes</translation>
</message>
<message>
<source>Id of the closest area</source>
<translation>ID da área mais parecida</translation>
</message>
<message>
<source>Name of the closest area</source>
<translation>Nome da área mais parecida</translation>
</message>
<message>
<source>Match area names</source>
<translation>Associar nomes de áreas</translation>
</message>
<message>
<source>fuzzy, join, spelling, accents, district, unmatched, place names</source>
<translation>aproximado, unir, grafia, acentos, distrito, sem correspondência, topônimos</translation>
</message>
<message>
<source>Gives each row of a table the id of the area that it names, however the name is spelt.

Use it when a tool says that ids are not among the areas. It ignores differences in case, accents, punctuation, word order, words such as “District”, and a single wrong letter in a long name. Then choose area_id as the area field in the other tools.

Doubtful names get no area_id. They come first in the table of names to review, with the closest area. Fill in area_id there, and run again with that table as the checked pairs.</source>
<translation>Dá a cada linha de uma tabela o ID da área que ela indica, seja qual for a grafia do nome.

Use quando uma ferramenta informa que há IDs que não constam das áreas. Ignora diferenças de maiúsculas, acentos, pontuação e ordem das palavras, palavras como “Distrito” e uma única letra errada em um nome longo. Depois escolha area_id como campo de área nas outras ferramentas.

Os nomes duvidosos ficam sem area_id. Aparecem no topo da tabela de nomes a revisar, com a área mais parecida. Preencha ali area_id e execute de novo com essa tabela como pares verificados.</translation>
</message>
<message>
<source>Table with names</source>
<translation>Tabela com nomes</translation>
</message>
<message>
<source>A survey, or any table that names areas.</source>
<translation>Uma pesquisa, ou qualquer tabela com nomes de áreas.</translation>
</message>
<message>
<source>Name in the table</source>
<translation>Nome na tabela</translation>
</message>
<message>
<source>The names to be matched.</source>
<translation>Os nomes a associar.</translation>
</message>
<message>
<source>The areas as the map spells them, with a row per area.</source>
<translation>As áreas com a grafia do mapa, uma por linha.</translation>
</message>
<message>
<source>Name of the area</source>
<translation>Nome da área</translation>
</message>
<message>
<source>Needed if the id is a code. Areas may share a name.</source>
<translation>Necessário se o ID for um código. Várias áreas podem ter o mesmo nome.</translation>
</message>
<message>
<source>Parent in the table</source>
<translation>Área superior na tabela</translation>
</message>
<message>
<source>The larger area of each row, to distinguish areas of the same name.</source>
<translation>A área maior de cada linha, para distinguir áreas com o mesmo nome.</translation>
</message>
<message>
<source>Checked pairs</source>
<translation>Pares verificados</translation>
</message>
<message>
<source>The names to review from an earlier run, with area_id filled in. Where it is empty, a name gets none.</source>
<translation>Os nomes a revisar de uma execução anterior, com area_id preenchido. Onde está vazio, o nome fica sem área.</translation>
</message>
<message>
<source>Accept one wrong letter in a long name</source>
<translation>Aceitar uma letra errada em um nome longo</translation>
</message>
<message>
<source>Only where no other area has a similar name, and no other name matches that area. The log lists each such match.</source>
<translation>Só quando nenhuma outra área tem nome parecido e nenhum outro nome corresponde a essa área. O registro lista cada uma dessas associações.</translation>
</message>
<message>
<source>Table with area ids</source>
<translation>Tabela com IDs de área</translation>
</message>
<message>
<source>Every row, with area_id, match and score.</source>
<translation>Todas as linhas, com area_id, match e score.</translation>
</message>
<message>
<source>Names to review</source>
<translation>Nomes a revisar</translation>
</message>
<message>
<source>A row per name, with the doubtful names first.</source>
<translation>Uma linha por nome, a começar pelos duvidosos.</translation>
</message>
<message>
<source>Names matched</source>
<translation>Nomes associados</translation>
</message>
<message>
<source>Doubtful names</source>
<translation>Nomes duvidosos</translation>
</message>
<message>
<source>Names with no similar area</source>
<translation>Nomes sem área parecida</translation>
</message>
<message>
<source>MICS indicator</source>
<translation>Indicador MICS</translation>
</message>
<message>
<source>UNICEF, MICS6, stunting, water, sanitation, child marriage, fertility, mortality, rule, SPSS</source>
<translation>UNICEF, MICS6, desnutrição crônica, atraso de crescimento, água, saneamento, casamento infantil, fecundidade, mortalidade, regra, SPSS</translation>
</message>
<message>
<source>Computes an indicator from a MICS6 file, as rows that the other tools take.

No definition has been checked on a real MICS file, and countries adapt their codes. The log shows the rule and the national figure: compare that with the survey's report, and edit the rule if they differ.

In the next tool choose “value” as the outcome, with “weight”, “cluster” and “stratum”. For fertility and mortality, also choose “trials” and the group “band”, and finish with “Combine age bands”.</source>
<translation>Calcula um indicador a partir de um arquivo da MICS6, em linhas que as outras ferramentas aceitam.

Nenhuma definição foi verificada em um arquivo MICS real, e os países adaptam os códigos. O registro mostra a regra e o valor nacional: compare-o com o relatório da pesquisa e edite a regra se diferirem.

Na ferramenta seguinte, escolha “value” como variável de interesse, com “weight”, “cluster” e “stratum”. Para fecundidade e mortalidade, escolha também “trials” e o grupo “band”, e termine com “Combinar faixas etárias”.</translation>
</message>
<message>
<source>MICS file</source>
<translation>Arquivo MICS</translation>
</message>
<message>
<source>Such as ch.sav, wm.sav, hh.sav or bh.sav.</source>
<translation>Por exemplo, ch.sav, wm.sav, hh.sav ou bh.sav.</translation>
</message>
<message>
<source>An id such as MICS_STUNTING, or words such as “basic water”. The manual lists them all.</source>
<translation>Um ID como MICS_STUNTING, ou palavras em inglês como “basic water”. O manual lista todos.</translation>
</message>
<message>
<source>Fertility needs the women's file and the birth history.</source>
<translation>A fecundidade precisa do arquivo das mulheres e do histórico de nascimentos.</translation>
</message>
<message>
<source>Further variables to keep, with commas between, such as HL4, windex5.</source>
<translation>Outras variáveis a manter, separadas por vírgulas, como HL4, windex5.</translation>
</message>
<message>
<source>Such as: CM17 = 1 and WB4 in 15..24. Default: the indicator's own, or else everyone.</source>
<translation>Por exemplo: CM17 = 1 and WB4 in 15..24. Padrão: o do indicador ou, na falta dele, todos.</translation>
</message>
<message>
<source>A test, such as MN19A = “A”, or an amount, such as CM11. Default: the indicator's own.</source>
<translation>Um teste, como MN19A = “A”, ou uma quantidade, como CM11. Padrão: o do indicador.</translation>
</message>
<message>
<source>Find neighbours</source>
<translation>Encontrar vizinhos</translation>
</message>
<message>
<source>adjacency, contiguity, graph, queen, spatial weights, island</source>
<translation>adjacência, contiguidade, grafo, rainha, pesos espaciais, ilha</translation>
</message>
<message>
<source>Draws a line between each pair of neighbouring areas, and names the islands and separate groups.

Spatial models find the neighbours by themselves. Use this tool to see them, or to change them: delete a line, or add one (for example, for a ferry) and type the two area ids into its fields “from” and “to”. Then give the layer to the model as its neighbours. Only those two fields count, not where a line is drawn.</source>
<translation>Traça uma linha entre cada par de áreas vizinhas e indica as ilhas e os grupos separados.

Os modelos espaciais encontram os vizinhos por si mesmos. Use esta ferramenta para vê-los ou alterá-los: apague uma linha, ou acrescente uma (para uma travessia de barco, por exemplo) e digite os IDs das duas áreas nos campos “from” e “to”. Depois forneça a camada ao modelo como vizinhos. Só esses dois campos contam, não o traçado da linha.</translation>
</message>
<message>
<source>Tolerance (metres)</source>
<translation>Tolerância (metros)</translation>
</message>
<message>
<source>Areas this close count as neighbours, since digitised borders rarely meet exactly. 0 or more.</source>
<translation>Áreas a até esta distância contam como vizinhas, pois os limites digitalizados raramente coincidem com exatidão. 0 ou mais.</translation>
</message>
<message>
<source>A line per pair of areas, with the fields from and to.</source>
<translation>Uma linha por par de áreas, com os campos from e to.</translation>
</message>
<message>
<source>Pairs of neighbours</source>
<translation>Pares de vizinhos</translation>
</message>
<message>
<source>Areas without a neighbour</source>
<translation>Áreas sem vizinhos</translation>
</message>
<message>
<source>Separate groups, islands included</source>
<translation>Grupos separados, incluindo ilhas</translation>
</message>
<message>
<source>Population</source>
<translation>População</translation>
</message>
<message>
<source>Share of the area within the raster</source>
<translation>Proporção da área dentro do raster</translation>
</message>
<message>
<source>Share of the area on cells with a value</source>
<translation>Proporção da área em células com valor</translation>
</message>
<message>
<source>Population of areas</source>
<translation>População das áreas</translation>
</message>
<message>
<source>WorldPop, GHSL, raster, zonal statistics, sum, people</source>
<translation>WorldPop, GHSL, raster, estatísticas zonais, soma, pessoas</translation>
</message>
<message>
<source>Sums a population raster over each area.

Use it to get the population that aggregation needs. If possible, use rasters of the group that your indicator is about. A cell on a border is shared by the exact fraction on each side, so small areas get the right number of people and the parts add up to the whole. The log compares the sum with the raster’s total.</source>
<translation>Soma um raster de população em cada área.

Use para obter a população necessária à agregação. Se possível, use rasters do grupo a que o indicador se refere. Uma célula sobre um limite é repartida pela fração exata de cada lado, de modo que as áreas pequenas recebem o número certo de pessoas e as partes somam o total. O registro compara a soma com o total do raster.</translation>
</message>
<message>
<source>Areas with population</source>
<translation>Áreas com população</translation>
</message>
<message>
<source>The areas, with population and coverage.</source>
<translation>As áreas, com population e coverage.</translation>
</message>
<message>
<source>People in the rasters</source>
<translation>Pessoas nos rasters</translation>
</message>
<message>
<source>Sum over the areas</source>
<translation>Soma das áreas</translation>
</message>
<message>
<source>People outside every area</source>
<translation>Pessoas fora de todas as áreas</translation>
</message>
<message>
<source>Share of people in a parent</source>
<translation>Proporção de pessoas em uma área superior</translation>
</message>
<message>
<source>Threshold (people per km²)</source>
<translation>Limiar (pessoas por km²)</translation>
</message>
<message>
<source>Urban share in the frame</source>
<translation>Proporção urbana na base de amostragem</translation>
</message>
<message>
<source>Urban share achieved</source>
<translation>Proporção urbana obtida</translation>
</message>
<message>
<source>urban, rural, threshold, density, stratification, sampling frame</source>
<translation>urbano, rural, limiar, densidade, estratificação, base de amostragem, cadastro</translation>
</message>
<message>
<source>Finds each area’s urban share, from a population raster and the known urban shares of larger areas.

Surveys over-sample towns, so a cluster-level model estimates urban and rural parts separately, and needs these shares to combine them. Within each parent, the densest cells are taken as urban until they hold exactly the share that the survey’s sampling frame gives.</source>
<translation>Calcula a proporção urbana de cada área, a partir de um raster de população e das proporções urbanas conhecidas de áreas maiores.

As pesquisas sobreamostram as cidades, por isso um modelo de conglomerados estima as partes urbana e rural em separado e precisa destas proporções para combiná-las. Em cada área superior, as células mais densas são consideradas urbanas até atingirem exatamente a proporção dada pela base de amostragem da pesquisa.</translation>
</message>
<message>
<source>All people per cell, if possible for the year of the frame’s census.</source>
<translation>Total de pessoas por célula, se possível no ano do censo da base de amostragem.</translation>
</message>
<message>
<source>The areas whose urban share is known.</source>
<translation>As áreas cuja proporção urbana é conhecida.</translation>
</message>
<message>
<source>Parent id</source>
<translation>ID da área superior</translation>
</message>
<message>
<source>A code or name that no two parents share.</source>
<translation>Um código ou nome que não se repete entre as áreas superiores.</translation>
</message>
<message>
<source>Urban share of each parent</source>
<translation>Proporção urbana de cada área superior</translation>
</message>
<message>
<source>From 0 to 1. Survey reports list it in the appendix on the sample design.</source>
<translation>De 0 a 1. Os relatórios das pesquisas trazem-na no apêndice sobre o plano amostral.</translation>
</message>
<message>
<source>Rasters of the target group</source>
<translation>Rasters do grupo-alvo</translation>
</message>
<message>
<source>Such as women of 15 to 49 in the survey’s year. Several are summed. Default: the population rasters.</source>
<translation>Por exemplo, mulheres de 15 a 49 anos no ano da pesquisa. Se forem vários, são somados. Padrão: os rasters de população.</translation>
</message>
<message>
<source>Cell size (metres)</source>
<translation>Tamanho da célula (metros)</translation>
</message>
<message>
<source>Sums a finer raster into cells of about this size first; 1000 is usual. 0 keeps its own cells.</source>
<translation>Soma antes um raster mais fino em células de cerca deste tamanho; 1000 é o usual. Com 0, mantém as células originais.</translation>
</message>
<message>
<source>Areas with urban share</source>
<translation>Áreas com proporção urbana</translation>
</message>
<message>
<source>The areas, with urban_frac.</source>
<translation>As áreas, com urban_frac.</translation>
</message>
<message>
<source>A GeoTIFF: 1 for urban cells, 0 for rural ones, and a fraction for cells at the threshold.</source>
<translation>Um GeoTIFF: 1 para células urbanas, 0 para rurais e uma fração para as que estão no limiar.</translation>
</message>
<message>
<source>Thresholds</source>
<translation>Limiares</translation>
</message>
<message>
<source>The parents, with their threshold and the share achieved.</source>
<translation>As áreas superiores, com o seu limiar e a proporção obtida.</translation>
</message>
<message>
<source>From the tool “Direct estimates”, or as published.</source>
<translation>Da ferramenta “Estimativas diretas”, ou tal como publicadas.</translation>
</message>
<message>
<source>Area of each direct estimate</source>
<translation>Área de cada estimativa direta</translation>
</message>
<message>
<source>Holds the areas' ids.</source>
<translation>Contém os IDs das áreas.</translation>
</message>
<message>
<source>Needed if the table's field “indicator” holds several.</source>
<translation>Necessário se o campo “indicator” da tabela contiver vários.</translation>
</message>
<message>
<source>Shares run from 0 to 1. Default: the field that belongs to the chosen error, such as “total” for “total_se”. With neither chosen, “fixed_est” if there is one, else “estimate”.</source>
<translation>As proporções vão de 0 a 1. Padrão: o campo associado ao erro escolhido, como “total” para “total_se”. Se nenhum for escolhido, “fixed_est”, se existir; senão, “estimate”.</translation>
</message>
<message>
<source>In the estimate's unit. Default: the field that belongs to the estimate, such as “total_se” for “total” or “fixed_se” for “fixed_est”; else “se”.</source>
<translation>Na unidade da estimativa. Padrão: o campo associado à estimativa, como “total_se” para “total” ou “fixed_se” para “fixed_est”; senão, “se”.</translation>
</message>
<message>
<source>Variance</source>
<translation>Variância</translation>
</message>
<message>
<source>In place of the standard error, if the table gives its square.</source>
<translation>No lugar do erro padrão, se a tabela dá o seu quadrado.</translation>
</message>
<message>
<source>Sets the weight of estimates of exactly 0 or 1. Default: the estimate's “n_eff”, if any, else the other areas' median.</source>
<translation>Define o peso das estimativas exatamente iguais a 0 ou 1. Padrão: o “n_eff” da estimativa, se existir; senão, a mediana das outras áreas.</translation>
</message>
<message>
<source>Read the estimates as counts</source>
<translation>Ler as estimativas como contagens</translation>
</message>
<message>
<source>Each estimate becomes a count of events in its effective sample size. The textbook model needs it for rare outcomes.</source>
<translation>Cada estimativa é convertida em uma contagem de eventos no seu tamanho efetivo de amostra. O modelo de livro-texto precisa disso para eventos raros.</translation>
</message>
<message>
<source>Pool the sampling variances</source>
<translation>Combinar as variâncias amostrais</translation>
</message>
<message>
<source>Averages each area's variance with the others', and takes the result as known. It needs the fields n_obs and n_clusters. With those fields, the default model does better.</source>
<translation>Faz a média da variância de cada área com as das outras, e trata o resultado como conhecido. Precisa dos campos n_obs e n_clusters. Com esses campos, o modelo padrão dá melhores resultados.</translation>
</message>
<message>
<source>Population rasters</source>
<translation>Rasters de população</translation>
</message>
<message>
<source>People per cell. Several are summed, such as age groups or the tiles of one map.</source>
<translation>Pessoas por célula. Se forem vários, como grupos etários ou as folhas de um mapa, são somados.</translation>
</message>
<message>
<source>Covariate rasters</source>
<translation>Rasters de covariáveis</translation>
</message>
<message>
<source>Continuous values, on any grids and in any CRSs.</source>
<translation>Valores contínuos, em quaisquer grades e SRCs.</translation>
</message>
<message>
<source>Names of the covariates</source>
<translation>Nomes das covariáveis</translation>
</message>
<message>
<source>A field name for each raster, in order, with commas between. Default: the layers’ names.</source>
<translation>Um nome de campo para cada raster, em ordem, separados por vírgulas. Padrão: os nomes das camadas.</translation>
</message>
<message>
<source>The population rasters hold people per km²</source>
<translation>Os rasters de população contêm pessoas por km²</translation>
</message>
<message>
<source>Each cell is then multiplied by its true area.</source>
<translation>Cada célula é então multiplicada pela sua superfície real.</translation>
</message>
<message>
<source>Extra no-data value</source>
<translation>Valor “sem dados” adicional</translation>
</message>
<message>
<source>A code that is taken as no data in every raster of this run. Their own no-data values still apply.</source>
<translation>Um código tratado como sem dados em todos os rasters desta execução. Os valores “sem dados” de cada um continuam a valer.</translation>
</message>
<message>
<source>The points were displaced as DHS does it</source>
<translation>Os pontos foram deslocados como na DHS</translation>
</message>
<message>
<source>Averages over 2 km (urban) or up to 10 km (rural). Turn it off for true locations.</source>
<translation>Calcula a média em 2 km (urbano) ou até 10 km (rural). Desative para localizações verdadeiras.</translation>
</message>
<message>
<source>Share covered</source>
<translation>Proporção coberta</translation>
</message>
<message>
<source>“{layer}” is a web service or a virtual layer. Export it as a GeoTIFF first.</source>
<translation>“{layer}” é um serviço web ou uma camada virtual. Exporte-a antes como GeoTIFF.</translation>
</message>
<message>
<source>The no-data value of “{layer}” is switched off in its properties, so {value:g} counts as a value.</source>
<translation>O valor “sem dados” de “{layer}” está desativado nas suas propriedades, por isso {value:g} conta como um valor.</translation>
</message>
<message>
<source>Holds the areas' ids. Without it, give the cluster points.</source>
<translation>Contém os IDs das áreas. Sem ele, forneça os pontos dos conglomerados.</translation>
</message>
<message>
<source>A point per cluster, if the survey has no field for the areas.</source>
<translation>Um ponto por conglomerado, se a pesquisa não tiver um campo para as áreas.</translation>
</message>
<message>
<source>Automatic treats 0/1 values, or whole events within whole trials, as a share. It treats anything else with trials as a rate, and the rest as an amount.</source>
<translation>“Automático” trata como proporção os valores 0/1, ou eventos inteiros dentro de tentativas inteiras. Trata os demais casos com tentativas como taxa, e o restante como quantidade.</translation>
</message>
<message>
<source>From 0 to 1. With the urban field, it allows a model of clusters.</source>
<translation>De 0 a 1. Com o campo urbano, permite um modelo de conglomerados.</translation>
</message>
<message>
<source>Example data</source>
<translation>Dados de exemplo</translation>
</message>
<message>
<source>sample, demo, tutorial, made-up country, truth</source>
<translation>exemplo, demonstração, tutorial, país fictício, valores verdadeiros</translation>
</message>
<message>
<source>Creates an artificial country, with boundaries, a survey, cluster points, rasters, a census and the true values.

Use it to learn the other tools, and to see how near their estimates come to the truth. Start by estimating “stunted” with the guided tool. As in real surveys, towns are over-sampled, some districts have no cluster, and a few points are in the sea or at (0, 0).</source>
<translation>Cria um país fictício, com limites, uma pesquisa, pontos de conglomerados, rasters, um censo e os valores verdadeiros.

Use para aprender as outras ferramentas e ver quanto as suas estimativas se aproximam da verdade. Comece por estimar “stunted” com a ferramenta guiada. Como nas pesquisas reais, as cidades são sobreamostradas, alguns distritos não têm conglomerados e alguns pontos estão no mar ou em (0, 0).</translation>
</message>
<message>
<source>A whole number from 0 up. Each gives another country.</source>
<translation>Um número inteiro a partir de 0. Cada um gera um país diferente.</translation>
</message>
<message>
<source>Replace files of the same names</source>
<translation>Substituir arquivos com os mesmos nomes</translation>
</message>
<message>
<source>Otherwise the tool stops if the folder holds other data under one of its file names.</source>
<translation>Caso contrário, a ferramenta é interrompida se a pasta tiver outros dados com o nome de um dos seus arquivos.</translation>
</message>
<message>
<source>Thirteen files are saved here.</source>
<translation>Treze arquivos são salvos aqui.</translation>
</message>
<message>
<source>Districts</source>
<translation>Distritos</translation>
</message>
<message>
<source>Provinces</source>
<translation>Províncias</translation>
</message>
<message>
<source>True values</source>
<translation>Valores verdadeiros</translation>
</message>
<message>
<source>Population raster</source>
<translation>Raster de população</translation>
</message>
<message>
<source>Night lights raster</source>
<translation>Raster de luzes noturnas</translation>
</message>
<message>
<source>Remoteness raster</source>
<translation>Raster de isolamento</translation>
</message>
<message>
<source>Three survey rounds</source>
<translation>Três rodadas da pesquisa</translation>
</message>
<message>
<source>True values by year</source>
<translation>Valores verdadeiros por ano</translation>
</message>
<message>
<source>Chance of being publishable</source>
<translation>Probabilidade de ser publicável</translation>
</message>
<message>
<source>Expected CV, direct</source>
<translation>CV esperado, estimativa direta</translation>
</message>
<message>
<source>Expected CV, with the model</source>
<translation>CV esperado, com o modelo</translation>
</message>
<message>
<source>Clusters needed, direct</source>
<translation>Conglomerados necessários, estimativa direta</translation>
</message>
<message>
<source>Clusters needed, with the model</source>
<translation>Conglomerados necessários, com o modelo</translation>
</message>
<message>
<source>Value assumed</source>
<translation>Valor suposto</translation>
</message>
<message>
<source>Allocation</source>
<translation>Alocação</translation>
</message>
<message>
<source>Publishable areas expected</source>
<translation>Áreas publicáveis esperadas</translation>
</message>
<message>
<source>Plan the next survey</source>
<translation>Planejar a próxima pesquisa</translation>
</message>
<message>
<source>sample size, allocation, clusters, design effect, precision, budget, power</source>
<translation>tamanho da amostra, alocação, conglomerados, efeito do plano amostral, precisão, orçamento, poder</translation>
</message>
<message>
<source>Says how many clusters each area needs for its estimate to be publishable, with and without the model.

It uses this survey's design effects, and the fit's errors and quality rules. Give a total to get the allocation that makes the most areas publishable. The curve shows what a larger or smaller survey would give.

The next survey is assumed to have clusters of the same size, and to use each area as a stratum.</source>
<translation>Diz de quantos conglomerados cada área precisa para que a sua estimativa seja publicável, com e sem o modelo.

Usa os efeitos do plano amostral desta pesquisa, e os erros e as regras de qualidade do ajuste. Informe um total para obter a alocação que torna publicável o maior número de áreas. A curva mostra o que daria uma pesquisa maior ou menor.

Supõe-se que a próxima pesquisa tenha conglomerados do mesmo tamanho e use cada área como um estrato.</translation>
</message>
<message>
<source>The areas that the fit was made for.</source>
<translation>As áreas para as quais o ajuste foi feito.</translation>
</message>
<message>
<source>Clusters in all</source>
<translation>Total de conglomerados</translation>
</message>
<message>
<source>The number to divide among the areas. Leave it empty to give each area what it needs.</source>
<translation>O número a repartir entre as áreas. Deixe em branco para dar a cada área o necessário.</translation>
</message>
<message>
<source>Plan for the model's estimates</source>
<translation>Planejar para as estimativas do modelo</translation>
</message>
<message>
<source>Untick it to plan for direct estimates, which need more clusters.</source>
<translation>Desmarque para planejar para estimativas diretas, que precisam de mais conglomerados.</translation>
</message>
<message>
<source>Fewest clusters in an area</source>
<translation>Mínimo de conglomerados por área</translation>
</message>
<message>
<source>With fewer than two, an area's own error can't be measured.</source>
<translation>Com menos de dois, não é possível medir o erro próprio de uma área.</translation>
</message>
<message>
<source>Most clusters in an area</source>
<translation>Máximo de conglomerados por área</translation>
</message>
<message>
<source>An area that needs more is marked, and gets the minimum number of clusters.</source>
<translation>Uma área que precise de mais é assinalada e recebe o número mínimo de conglomerados.</translation>
</message>
<message>
<source>For the allocation by population. Default: the one saved in the fit.</source>
<translation>Para a alocação pela população. Padrão: a que foi salva no ajuste.</translation>
</message>
<message>
<source>Survey plan</source>
<translation>Plano da pesquisa</translation>
</message>
<message>
<source>The areas with their clusters and expected errors.</source>
<translation>As áreas com os seus conglomerados e erros esperados.</translation>
</message>
<message>
<source>Curve</source>
<translation>Curva</translation>
</message>
<message>
<source>A picture of the publishable areas against the size of the sample.</source>
<translation>Um gráfico das áreas publicáveis em função do tamanho da amostra.</translation>
</message>
<message>
<source>Table of the curve</source>
<translation>Tabela da curva</translation>
</message>
<message>
<source>A row per total, method and allocation.</source>
<translation>Uma linha por total, método e alocação.</translation>
</message>
<message>
<source>Simulate a survey</source>
<translation>Simular uma pesquisa</translation>
</message>
<message>
<source>synthetic, population, two-stage, sample, truth, practice</source>
<translation>sintético, população, dois estágios, amostra, valores verdadeiros, prática, inquérito</translation>
</message>
<message>
<source>Creates an artificial population on your own areas, and draws a stratified two-stage survey of it.

Use it to try an estimator where the truth is known, or to see what a planned survey would give. The survey has the fields “value” and “trials”, “weight”, “cluster”, “stratum” and “urban”, and names each respondent's area (“area_id”) and parent (“parent_id”). To repeat this many times and score the estimators, use “Simulation study”.</source>
<translation>Cria uma população fictícia nas suas próprias áreas e seleciona dela uma amostra estratificada em dois estágios.

Use para experimentar um estimador quando a verdade é conhecida, ou para ver o que daria uma pesquisa prevista. A pesquisa tem os campos “value” e “trials”, “weight”, “cluster”, “stratum” e “urban”, e indica a área (“area_id”) e a área superior (“parent_id”) de cada entrevistado. Para repetir isto muitas vezes e avaliar os estimadores, use “Estudo de simulação”.</translation>
</message>
<message>
<source>The areas with their true value, and the fields that were simulated.</source>
<translation>As áreas com o seu valor verdadeiro e os campos que foram simulados.</translation>
</message>
<message>
<source>Simulated survey</source>
<translation>Pesquisa simulada</translation>
</message>
<message>
<source>A row per respondent.</source>
<translation>Uma linha por entrevistado.</translation>
</message>
<message>
<source>Root mean squared error</source>
<translation>Raiz do erro quadrático médio</translation>
</message>
<message>
<source>Mean relative error</source>
<translation>Erro relativo médio</translation>
</message>
<message>
<source>Coverage of the intervals</source>
<translation>Cobertura dos intervalos</translation>
</message>
<message>
<source>Width of the intervals</source>
<translation>Amplitude dos intervalos</translation>
</message>
<message>
<source>R² inside parents</source>
<translation>R² dentro das áreas superiores</translation>
</message>
<message>
<source>Correlation inside parents</source>
<translation>Correlação dentro das áreas superiores</translation>
</message>
<message>
<source>{score}: Monte Carlo error</source>
<translation>{score}: erro de Monte Carlo</translation>
</message>
<message>
<source>Mean true value</source>
<translation>Valor verdadeiro médio</translation>
</message>
<message>
<source>Areas without an estimate</source>
<translation>Áreas sem estimativa</translation>
</message>
<message>
<source>Areas without an interval</source>
<translation>Áreas sem intervalo</translation>
</message>
<message>
<source>Replicates scored</source>
<translation>Réplicas avaliadas</translation>
</message>
<message>
<source>Surveys that could not be fitted</source>
<translation>Pesquisas em que o ajuste não foi possível</translation>
</message>
<message>
<source>Fits that did not converge</source>
<translation>Ajustes que não convergiram</translation>
</message>
<message>
<source>Simulation study</source>
<translation>Estudo de simulação</translation>
</message>
<message>
<source>monte carlo, replicates, coverage, bias, rmse, disaggregation, sample size, dask</source>
<translation>monte carlo, réplicas, cobertura, viés, rmse, desagregação, tamanho da amostra, dask</translation>
</message>
<message>
<source>Draws many surveys of artificial populations on your own areas, and scores estimators against the truth.

Use it before you trust a method, especially disaggregation, whose detail no survey can check. The result depends on how much the covariates explain, so try an optimistic setting and a pessimistic one. Each score has a Monte Carlo error: differences below twice that may be due to chance.

A model takes a second or more per replicate. Choose a folder to keep finished replicates: a cancelled study then resumes, and more replicates or models can be added later.</source>
<translation>Simula muitas pesquisas de populações fictícias nas suas próprias áreas e avalia os estimadores em relação à verdade.

Use antes de confiar em um método, sobretudo na desagregação, cujo detalhe nenhuma pesquisa pode verificar. O resultado depende de quanto as covariáveis explicam, por isso experimente um cenário otimista e outro pessimista. Cada pontuação tem um erro de Monte Carlo: diferenças menores que o dobro dele podem dever-se ao acaso.

Um modelo leva um segundo ou mais por réplica. Escolha uma pasta para guardar as réplicas concluídas: assim, um estudo cancelado pode ser retomado, e mais réplicas ou modelos podem ser acrescentados depois.</translation>
</message>
<message>
<source>Estimators</source>
<translation>Estimadores</translation>
</message>
<message>
<source>Those marked “area known” see each cluster's area. The others see only its parent.</source>
<translation>Os marcados com “área conhecida” veem a área de cada conglomerado. Os outros veem só a área superior.</translation>
</message>
<message>
<source>How many surveys to draw, from 1 to 100,000.</source>
<translation>Quantas pesquisas simular, de 1 a 100 000.</translation>
</message>
<message>
<source>Draw new noise for each survey</source>
<translation>Gerar novo ruído para cada pesquisa</translation>
</message>
<message>
<source>Turn it off to survey one population again and again, which shows each area's bias.</source>
<translation>Desative para amostrar repetidamente a mesma população, o que mostra o viés de cada área.</translation>
</message>
<message>
<source>Scores by area</source>
<translation>Pontuações por área</translation>
</message>
<message>
<source>The areas with each estimator's error, bias and coverage.</source>
<translation>As áreas com o erro, o viés e a cobertura de cada estimador.</translation>
</message>
<message>
<source>Scores</source>
<translation>Pontuações</translation>
</message>
<message>
<source>A row per estimator, with Monte Carlo errors.</source>
<translation>Uma linha por estimador, com erros de Monte Carlo.</translation>
</message>
<message>
<source>A row per area and estimator, with Monte Carlo errors.</source>
<translation>Uma linha por área e estimador, com erros de Monte Carlo.</translation>
</message>
<message>
<source>Folder for finished replicates</source>
<translation>Pasta para as réplicas concluídas</translation>
</message>
<message>
<source>Choose the same folder again to resume. It can hold only one study.</source>
<translation>Escolha de novo a mesma pasta para retomar. Ela só pode conter um estudo.</translation>
</message>
<message>
<source>No folder was chosen for finished replicates, so cancelling loses them.</source>
<translation>Nenhuma pasta foi escolhida para as réplicas concluídas, por isso elas serão perdidas se cancelar.</translation>
</message>
<message>
<source>Finished replicates are kept in {folder}, even if you cancel.</source>
<translation>As réplicas concluídas ficam guardadas em {folder}, mesmo que cancele.</translation>
</message>
<message>
<source>{name}: root mean squared error {rmse:.3g}.</source>
<translation>{name}: raiz do erro quadrático médio {rmse:.3g}.</translation>
</message>
<message>
<source>{cover:.1%} of its intervals contained the true value.</source>
<translation>{cover:.1%} dos seus intervalos continham o valor verdadeiro.</translation>
</message>
<message>
<source>Areas without an estimate, left out of its scores: {no_value:.1f} on average.</source>
<translation>Áreas sem estimativa, excluídas das suas pontuações: {no_value:.1f} em média.</translation>
</message>
<message>
<source>A standard deviation from 0 to 2, on the logit or log scale: 0.1 is about 10% in the odds or the rate.</source>
<translation>Um desvio padrão de 0 a 2, na escala logit ou log: 0.1 é cerca de 10% nas chances (odds) ou na taxa.</translation>
</message>
<message>
<source>From -3 to 3, on the logit or log scale: -0.4 lowers the odds or the rate by a third.</source>
<translation>De -3 a 3, na escala logit ou log: -0.4 reduz em um terço as chances (odds) ou a taxa.</translation>
</message>
<message>
<source>The larger areas. The rural and the urban part of each are the strata.</source>
<translation>As áreas maiores. A parte rural e a parte urbana de cada uma são os estratos.</translation>
</message>
<message>
<source>People in each area. Needed, unless you give a population by group.</source>
<translation>Pessoas em cada área. Necessária, a menos que seja informada a população por grupo.</translation>
</message>
<message>
<source>Fields that affect the outcome, and that the models may use. Default: two simulated fields.</source>
<translation>Campos que afetam a variável de interesse e que os modelos podem usar. Padrão: dois campos simulados.</translation>
</message>
<message>
<source>From 0 to 1. Default: simulated.</source>
<translation>De 0 a 1. Padrão: simulada.</translation>
</message>
<message>
<source>A rate per person and year (log)</source>
<translation>Uma taxa por pessoa e ano (log)</translation>
</message>
<message>
<source>A share is asked as yes or no. A rate is a count of events over about four years.</source>
<translation>Uma proporção vem de uma pergunta de sim ou não. Uma taxa é uma contagem de eventos em cerca de quatro anos.</translation>
</message>
<message>
<source>National mean</source>
<translation>Média nacional</translation>
</message>
<message>
<source>A share, or a rate up to 100.</source>
<translation>Uma proporção, ou uma taxa até 100.</translation>
</message>
<message>
<source>Clusters in the survey</source>
<translation>Conglomerados na pesquisa</translation>
</message>
<message>
<source>From 2 to 50,000, shared among the strata by the square root of their size. Default: five per area.</source>
<translation>De 2 a 50 000, repartidos entre os estratos segundo a raiz quadrada do seu tamanho. Padrão: cinco por área.</translation>
</message>
<message>
<source>Respondents per cluster</source>
<translation>Entrevistados por conglomerado</translation>
</message>
<message>
<source>From 1 to 100.</source>
<translation>De 1 a 100.</translation>
</message>
<message>
<source>Spread from the covariates</source>
<translation>Dispersão devida às covariáveis</translation>
</message>
<message>
<source>Spread from a covariate that models can't see</source>
<translation>Dispersão devida a uma covariável que os modelos não veem</translation>
</message>
<message>
<source>Spatial noise between areas</source>
<translation>Ruído espacial entre áreas</translation>
</message>
<message>
<source>Independent noise between areas</source>
<translation>Ruído independente entre áreas</translation>
</message>
<message>
<source>Noise between clusters</source>
<translation>Ruído entre conglomerados</translation>
</message>
<message>
<source>Gap from rural to urban</source>
<translation>Diferença do rural para o urbano</translation>
</message>
<message>
<source>Gap from the first group of a field to its last</source>
<translation>Diferença do primeiro grupo de um campo para o último</translation>
</message>
<message>
<source>Skewness of the noise</source>
<translation>Assimetria do ruído</translation>
</message>
<message>
<source>From -2 to 2. Above 0, a few areas and clusters are far above the others. 0 is normal noise.</source>
<translation>De -2 a 2. Acima de 0, algumas áreas e conglomerados ficam muito acima dos outros. 0 dá ruído com distribuição normal.</translation>
</message>
<message>
<source>More noise in small areas</source>
<translation>Mais ruído nas áreas pequenas</translation>
</message>
<message>
<source>From 0 to 1. At 1, an area with a quarter of the people has twice the noise. At 0, size does not matter.</source>
<translation>De 0 a 1. Com 1, uma área com um quarto das pessoas tem o dobro do ruído. Com 0, o tamanho não importa.</translation>
</message>
<message>
<source>Unequal noise between clusters</source>
<translation>Ruído desigual entre conglomerados</translation>
</message>
<message>
<source>From 0 to 1. At 0.5, clusters vary over seven times as much in some areas as in others. At 0, equally.</source>
<translation>De 0 a 1. Com 0.5, os conglomerados variam mais de sete vezes mais em algumas áreas do que em outras. Com 0, variam por igual.</translation>
</message>
<message>
<source>Spread of the urban gap between areas</source>
<translation>Dispersão da diferença urbano-rural entre áreas</translation>
</message>
<message>
<source>Fields of the population by group, such as sex or age.</source>
<translation>Campos da população por grupo, como sexo ou idade.</translation>
</message>
<message>
<source>A row per respondent, or per cluster when trials are given.</source>
<translation>Uma linha por entrevistado, ou por conglomerado quando há tentativas.</translation>
</message>
<message>
<source>Outcome</source>
<translation>Variável de interesse</translation>
</message>
<message>
<source>0/1, yes/no, a count or an amount.</source>
<translation>0/1, sim/não, uma contagem ou uma quantidade.</translation>
</message>
<message>
<source>Trials or exposure</source>
<translation>Tentativas ou exposição</translation>
</message>
<message>
<source>How many people or years each row's outcome refers to. Leave it empty if each row is one person.</source>
<translation>A quantas pessoas ou anos se refere a variável de interesse de cada linha. Deixe vazio se cada linha for uma pessoa.</translation>
</message>
<message>
<source>Area of each survey row</source>
<translation>Área de cada linha da pesquisa</translation>
</message>
<message>
<source>Survey weight</source>
<translation>Peso amostral</translation>
</message>
<message>
<source>Leave it empty if all rows have the same weight.</source>
<translation>Deixe vazio se todas as linhas tiverem o mesmo peso.</translation>
</message>
<message>
<source>Cluster of each survey row</source>
<translation>Conglomerado de cada linha da pesquisa</translation>
</message>
<message>
<source>The primary sampling unit. Leave it empty only if rows were drawn one by one.</source>
<translation>A unidade primária de amostragem. Deixe vazio só se as linhas foram selecionadas uma a uma.</translation>
</message>
<message>
<source>Strata</source>
<translation>Estratos</translation>
</message>
<message>
<source>The design's strata. Several fields are crossed, such as region and residence.</source>
<translation>Os estratos do plano amostral. Se forem vários campos, como região e área de residência, são cruzados.</translation>
</message>
<message>
<source>Finite population correction</source>
<translation>Correção para população finita</translation>
</message>
<message>
<source>The number of clusters in each stratum's population, or the fraction sampled.</source>
<translation>O número de conglomerados na população de cada estrato, ou a fração amostral.</translation>
</message>
<message>
<source>Urban or rural</source>
<translation>Urbano ou rural</translation>
</message>
<message>
<source>1/0, U/R, urban/rural, or 1/2 as in DHS.</source>
<translation>1/0, U/R, urbano/rural ou 1/2 como na DHS.</translation>
</message>
<message>
<source>Groups</source>
<translation>Grupos</translation>
</message>
<message>
<source>Fields such as sex or age band. Each group gets its own rows in the long table.</source>
<translation>Campos como sexo ou faixa etária. Cada grupo tem as suas próprias linhas na tabela longa.</translation>
</message>
<message>
<source>For several rounds in one table: each row's year, such as 2015 or 2015-16. Times are never added up.</source>
<translation>Para várias rodadas em uma tabela: o ano de cada linha, como 2015 ou 2015-16. Os períodos nunca são somados.</translation>
</message>
<message>
<source>Survey round</source>
<translation>Rodada da pesquisa</translation>
</message>
<message>
<source>Names each row's survey, where several surveys report on one time or one survey on several times. Default: each time is a survey of its own.</source>
<translation>Identifica a pesquisa de cada linha, quando várias pesquisas se referem a um período, ou uma pesquisa a vários. Padrão: cada período é uma pesquisa distinta.</translation>
</message>
<message>
<source>A point per survey cluster.</source>
<translation>Um ponto por conglomerado da pesquisa.</translation>
</message>
<message>
<source>Cluster id</source>
<translation>ID do conglomerado</translation>
</message>
<message>
<source>Holds the same ids as the survey's clusters.</source>
<translation>Contém os mesmos IDs que os conglomerados da pesquisa.</translation>
</message>
<message>
<source>Urban or rural cluster</source>
<translation>Conglomerado urbano ou rural</translation>
</message>
<message>
<source>URBAN_RURA in DHS files. Without it, all clusters count as rural.</source>
<translation>URBAN_RURA nos arquivos DHS. Sem ele, todos os conglomerados contam como rurais.</translation>
</message>
<message>
<source>Snap up to (metres)</source>
<translation>Aderir até (metros)</translation>
</message>
<message>
<source>A point in no area gets the nearest one within this distance: 0 or more. DHS moves points up to 10 km.</source>
<translation>Um ponto fora de todas as áreas recebe a mais próxima dentro desta distância: 0 ou mais. A DHS desloca os pontos até 10 km.</translation>
</message>
<message>
<source>The areas to estimate, with a row per area. A table without geometry works too.</source>
<translation>As áreas a estimar, uma por linha. Também serve uma tabela sem geometria.</translation>
</message>
<message>
<source>A polygon per area.</source>
<translation>Um polígono por área.</translation>
</message>
<message>
<source>Shown beside the id in messages, the long table and the report.</source>
<translation>Aparece ao lado do ID nas mensagens, na tabela longa e no relatório.</translation>
</message>
<message>
<source>Covariates</source>
<translation>Covariáveis</translation>
</message>
<message>
<source>Fields of the areas that help to predict the outcome. Numeric fields are used as amounts, and text fields as categories.</source>
<translation>Campos das áreas que ajudam a predizer a variável de interesse. Os campos numéricos são usados como quantidades, e os de texto, como categorias.</translation>
</message>
<message>
<source>Covariates whose numbers are categories</source>
<translation>Covariáveis cujos números são categorias</translation>
</message>
<message>
<source>Fields such as a zone coded 1 to 4, whose numbers are codes and not amounts.</source>
<translation>Campos como uma zona codificada de 1 a 4, cujos números são códigos, e não quantidades.</translation>
</message>
<message>
<source>People in each area: if possible, only those whom the indicator is about.</source>
<translation>Pessoas em cada área, de preferência do grupo a que o indicador se refere.</translation>
</message>
<message>
<source>People whom the indicator is about. Gives counts beside the shares.</source>
<translation>Pessoas a que o indicador se refere. Dá contagens ao lado das proporções.</translation>
</message>
<message>
<source>The larger area that contains each area.</source>
<translation>A área maior que contém cada área.</translation>
</message>
<message>
<source>The one to map, if the fit has several. Default: the first.</source>
<translation>O que vai para o mapa, se o ajuste tiver vários. Padrão: o primeiro.</translation>
</message>
<message>
<source>Group to map</source>
<translation>Grupo a mapear</translation>
</message>
<message>
<source>Such as “female” or “sex=female, age=15-19”. Default: all groups together.</source>
<translation>Por exemplo, “female” ou “sex=female, age=15-19”. Padrão: todos os grupos juntos.</translation>
</message>
<message>
<source>Time to map</source>
<translation>Período a mapear</translation>
</message>
<message>
<source>If there are several times, the one to show, such as 2015. Default: the last with data.</source>
<translation>Se houver vários períodos, o que mostrar, como 2015. Padrão: o último com dados.</translation>
</message>
<message>
<source>Interval level</source>
<translation>Nível do intervalo</translation>
</message>
<message>
<source>From 0.5 to 0.999; 0.95 gives 95% intervals.</source>
<translation>De 0.5 a 0.999; 0.95 dá intervalos de 95%.</translation>
</message>
<message>
<source>Random seed</source>
<translation>Semente aleatória</translation>
</message>
<message>
<source>A whole number from 0 up. The same inputs and seed give the same result.</source>
<translation>Um número inteiro a partir de 0. As mesmas entradas e a mesma semente dão o mesmo resultado.</translation>
</message>
<message>
<source>Replicates</source>
<translation>Réplicas</translation>
</message>
<message>
<source>How often the work is repeated, a whole number. More replicates give more stable errors and take longer.</source>
<translation>Quantas vezes o cálculo é repetido, um número inteiro. Mais réplicas dão erros mais estáveis e levam mais tempo.</translation>
</message>
<message>
<source>Folds</source>
<translation>Partições</translation>
</message>
<message>
<source>The areas are split into this many folds, each left out in turn: 2 or more. 0 leaves out one area at a time.</source>
<translation>As áreas são divididas neste número de partições, e cada uma fica de fora por sua vez: 2 ou mais. Com 0, fica de fora uma área de cada vez.</translation>
</message>
<message>
<source>Dask scheduler</source>
<translation>Agendador Dask</translation>
</message>
<message>
<source>An address such as tcp://127.0.0.1:8786. The input data is sent to that cluster, so name only one that you trust. Leave it empty to work on this computer; the numbers are the same.</source>
<translation>Um endereço como tcp://127.0.0.1:8786. Os dados de entrada são enviados a esse cluster, por isso indique apenas um em que confie. Deixe vazio para trabalhar neste computador; os números são os mesmos.</translation>
</message>
<message>
<source>Choice of predictors</source>
<translation>Seleção de preditores</translation>
</message>
<message>
<source>Leaves out the fields that do not help. BIC keeps fewer than AIC. Use the lasso for many candidates.</source>
<translation>Exclui os campos que não ajudam. O BIC mantém menos que o AIC. Use o lasso para muitos candidatos.</translation>
</message>
<message>
<source>None: keep all</source>
<translation>Nenhuma: manter todos</translation>
</message>
<message>
<source>By AIC</source>
<translation>Pelo AIC</translation>
</message>
<message>
<source>By BIC</source>
<translation>Pelo BIC</translation>
</message>
<message>
<source>Lasso, then pruning by variance inflation</source>
<translation>Lasso, depois depuração pela inflação da variância</translation>
</message>
<message>
<source>Textbook model</source>
<translation>Modelo de livro-texto</translation>
</message>
<message>
<source>Fits the model as textbooks and other programs do, to compare with them. Its limits are often too narrow.</source>
<translation>Ajusta o modelo como fazem os livros-texto e outros programas, para comparar com eles. Os seus limites costumam ser estreitos demais.</translation>
</message>
<message>
<source>Map over time</source>
<translation>Mapa ao longo do tempo</translation>
</message>
<message>
<source>With a time field: every area at every time, in one set of classes. Play it with the Temporal Controller.</source>
<translation>Com um campo de período: todas as áreas em todos os períodos, com as mesmas classes. Reproduza-o com o Controlador Temporal.</translation>
</message>
<message>
<source>Survey file</source>
<translation>Arquivo da pesquisa</translation>
</message>
<message>
<source>A zip from the DHS Program can be given as it is.</source>
<translation>Um zip do Programa DHS pode ser fornecido tal como está.</translation>
</message>
<message>
<source>Fields to keep</source>
<translation>Campos a manter</translation>
</message>
<message>
<source>Names with commas between; * stands for any letters, as in v001, v005, b3_*. Default: all.</source>
<translation>Nomes separados por vírgulas; * representa quaisquer letras, como em v001, v005, b3_*. Padrão: todos.</translation>
</message>
<message>
<source>Aggregate to larger areas</source>
<translation>Agregar em áreas maiores</translation>
</message>
<message>
<source>province, region, national, total, dissolve, population-weighted</source>
<translation>província, região, nacional, total, dissolver, ponderado pela população</translation>
</message>
<message>
<source>Turns the estimates of a fit into estimates for larger areas, or for the whole country.

Each draw of the fit is averaged by population, so the errors allow for the correlation between areas. Averaging the estimates in a spreadsheet can't do that. The polygons of each parent are dissolved.</source>
<translation>Converte as estimativas de um ajuste em estimativas para áreas maiores ou para todo o país.

A média ponderada pela população é calculada em cada extração do ajuste, de modo que os erros consideram a correlação entre áreas. Tirar a média das estimativas em uma planilha não permite isso. Os polígonos de cada área superior são dissolvidos.</translation>
</message>
<message>
<source>The larger area that contains each area. Leave it empty for one national figure.</source>
<translation>A área maior que contém cada área. Deixe vazio para obter um único valor nacional.</translation>
</message>
<message>
<source>Benchmark to trusted figures</source>
<translation>Calibrar com valores de referência</translation>
</message>
<message>
<source>calibrate, rake, add up, consistent, official, national total</source>
<translation>calibrar, benchmarking, raking, somar, coerente, oficial, total nacional</translation>
</message>
<message>
<source>Adjusts area estimates so that they add up to the figures already published for larger areas.

Use it last, before you publish, so that districts agree with their province or the nation. Every draw of the fit is adjusted, so the limits are updated too. The former values stay in “unbench” and “unbench_se”.</source>
<translation>Corrige as estimativas das áreas para que, agregadas, coincidam com os valores já publicados para áreas maiores.

Use por último, antes de publicar, para que os distritos concordem com a sua província ou com o país. Todas as extrações do ajuste são corrigidas, por isso os limites também são atualizados. Os valores anteriores ficam em “unbench” e “unbench_se”.</translation>
</message>
<message>
<source>Trusted figures</source>
<translation>Valores de referência</translation>
</message>
<message>
<source>A row per parent, or one row for the nation.</source>
<translation>Uma linha por área superior, ou uma só linha para o país.</translation>
</message>
<message>
<source>Parent of each figure</source>
<translation>Área superior de cada valor</translation>
</message>
<message>
<source>Time of each figure</source>
<translation>Período de cada valor</translation>
</message>
<message>
<source>For a fit with several times. Default: the field “time”.</source>
<translation>Para um ajuste com vários períodos. Padrão: o campo “time”.</translation>
</message>
<message>
<source>National figures</source>
<translation>Valores nacionais</translation>
</message>
<message>
<source>A second table, with the same fields, whose figures for all areas together are also matched.</source>
<translation>Uma segunda tabela, com os mesmos campos, cujos valores para o conjunto das áreas também são atingidos.</translation>
</message>
<message>
<source>Match the figures of groups too</source>
<translation>Atingir também os valores dos grupos</translation>
</message>
<message>
<source>Such as the figures for women and for men. The table's group fields need the same names as the fit's.</source>
<translation>Por exemplo, os valores das mulheres e dos homens. Os campos de grupo da tabela precisam ter os mesmos nomes que os do ajuste.</translation>
</message>
<message>
<source>Benchmark every indicator</source>
<translation>Calibrar as estimativas de todos os indicadores</translation>
</message>
<message>
<source>All that the table names. The categories of one outcome are always benchmarked together.</source>
<translation>Todos os que a tabela cita. As categorias de uma variável de interesse são sempre calibradas em conjunto.</translation>
</message>
<message>
<source>Where the figures come from</source>
<translation>Origem dos valores</translation>
</message>
<message>
<source>The first two match the figures exactly, and only the first adds their errors to the estimates. The third treats the figures as extra data, so the sums come close to them.</source>
<translation>As duas primeiras opções reproduzem exatamente os valores, e só a primeira acrescenta os seus erros às estimativas. A terceira trata os valores como dados adicionais, de modo que as somas se aproximam deles.</translation>
</message>
<message>
<source>The same survey</source>
<translation>A mesma pesquisa</translation>
</message>
<message>
<source>A census or register, without error</source>
<translation>Um censo ou registro administrativo, sem erro</translation>
</message>
<message>
<source>Another survey</source>
<translation>Outra pesquisa</translation>
</message>
<message>
<source>The figures are totals</source>
<translation>Os valores são totais</translation>
</message>
<message>
<source>Such as numbers of people, rather than shares or means.</source>
<translation>Por exemplo, números de pessoas, e não proporções ou médias.</translation>
</message>
<message>
<source>Automatic shifts the logits of shares, which keeps their range and order, and scales other amounts.</source>
<translation>Automático desloca os logits das proporções, o que preserva o seu intervalo e a sua ordem, e multiplica as outras quantidades por um fator.</translation>
</message>
<message>
<source>Logit shift</source>
<translation>Deslocamento do logit</translation>
</message>
<message>
<source>Ratio</source>
<translation>Razão</translation>
</message>
<message>
<source>Ratio of the complement</source>
<translation>Razão do complemento</translation>
</message>
<message>
<source>Difference: the least certain areas change most</source>
<translation>Diferença: as áreas mais incertas mudam mais</translation>
</message>
<message>
<source>Largest change to make figures agree</source>
<translation>Maior alteração para tornar os valores coerentes</translation>
</message>
<message>
<source>As a share of each figure: 0.01 allows 1%. Figures that contradict each other by more are refused.</source>
<translation>Como proporção de cada valor: 0.01 permite 1%. Valores que se contradizem mais que isso são recusados.</translation>
</message>
<message>
<source>The one to benchmark, if the fit has several. Default: the first.</source>
<translation>O que será calibrado, se o ajuste tiver vários. Padrão: o primeiro.</translation>
</message>
<message>
<source>Indicator of the figures</source>
<translation>Indicador dos valores de referência</translation>
</message>
<message>
<source>Needed only if the table has several, and calls this one by another name than the fit does.</source>
<translation>Necessário só se a tabela tiver vários e der a este um nome diferente do usado no ajuste.</translation>
</message>
<message>
<source>benchmarked</source>
<translation>calibrado</translation>
</message>
<message>
<source>Change over time</source>
<translation>Variação ao longo do tempo</translation>
</message>
<message>
<source>trend, progress, improvement, decline, annual rate, target, goal, SDG, rounds, years</source>
<translation>tendência, progresso, melhora, queda, taxa anual, meta, objetivo, ODS, rodadas, anos</translation>
</message>
<message>
<source>Shows where an indicator fell or rose between two times, and each area's chance of meeting a target.

It needs one fit of all rounds, made with a time field. The result is the later estimate minus the earlier one, with its own limits, the change per year and the chance of a fall.

For a target in the future, let the model predict that year. For larger areas, aggregate the fit first.</source>
<translation>Mostra onde um indicador caiu ou subiu entre dois períodos, e a probabilidade de cada área atingir uma meta.

Precisa de um só ajuste de todas as rodadas, feito com um campo de período. O resultado é a estimativa posterior menos a anterior, com limites próprios, a variação anual e a probabilidade de queda.

Para uma meta futura, faça o modelo prever esse ano. Para áreas maiores, agregue antes o ajuste.</translation>
</message>
<message>
<source>The areas that the fit was made for, to get a map.</source>
<translation>As áreas para as quais o ajuste foi feito, para obter um mapa.</translation>
</message>
<message>
<source>Earlier time</source>
<translation>Período anterior</translation>
</message>
<message>
<source>Such as 2014. Default: the first with data.</source>
<translation>Por exemplo, 2014. Padrão: o primeiro com dados.</translation>
</message>
<message>
<source>Later time</source>
<translation>Período posterior</translation>
</message>
<message>
<source>Such as 2022. Default: the last with data.</source>
<translation>Por exemplo, 2022. Padrão: o último com dados.</translation>
</message>
<message>
<source>Target</source>
<translation>Meta</translation>
</message>
<message>
<source>A level to reach, in the indicator's unit: 20% is 0.2. “p_target” is the chance of meeting it.</source>
<translation>Um nível a alcançar, na unidade do indicador: 20% é 0.2. “p_target” é a probabilidade de atingi-lo.</translation>
</message>
<message>
<source>Year of the target</source>
<translation>Ano da meta</translation>
</message>
<message>
<source>One of the fit's times, which may be projected. Default: the later time.</source>
<translation>Um dos períodos do ajuste, que pode ser projetado. Padrão: o período posterior.</translation>
</message>
<message>
<source>The target is met by values</source>
<translation>A meta é atingida por valores</translation>
</message>
<message>
<source>Automatic takes the indicator's own direction, or else the one from the earlier level to the target.</source>
<translation>A opção automática usa o sentido do próprio indicador ou, na falta dele, o que vai do nível anterior para a meta.</translation>
</message>
<message>
<source>At or below it</source>
<translation>Iguais ou inferiores a ela</translation>
</message>
<message>
<source>At or above it</source>
<translation>Iguais ou superiores a ela</translation>
</message>
<message>
<source>The areas with the change, its limits and its chances.</source>
<translation>As áreas com a variação, os seus limites e as suas probabilidades.</translation>
</message>
<message>
<source>total fertility rate, TFR, under-five mortality, infant mortality, U5MR</source>
<translation>taxa de fecundidade total, TFT, TFR, mortalidade de menores de cinco anos, mortalidade infantil, U5MR</translation>
</message>
<message>
<source>Turns a fit by age band into a total fertility rate, or a mortality rate.

Use it after estimating a rate from “DHS indicator” with “band” as a group. Bands in years, such as 15-19, give births per woman. Bands in months, such as 1-2m, give the share of children who die.

For larger areas, aggregate the bands first and combine them last.</source>
<translation>Converte um ajuste por faixa etária em uma taxa de fecundidade total ou uma taxa de mortalidade.

Use depois de estimar uma taxa de “Indicador DHS” com “band” como grupo. Faixas em anos, como 15-19, dão nascimentos por mulher. Faixas em meses, como 1-2m, dão a proporção de crianças que morrem.

Para áreas maiores, agregue primeiro as faixas e combine-as por último.</translation>
</message>
<message>
<source>Group field of the bands</source>
<translation>Campo de grupo das faixas</translation>
</message>
<message>
<source>As it is named in the fit.</source>
<translation>Com o nome que tem no ajuste.</translation>
</message>
<message>
<source>The one to combine, if the fit has several. Default: the first.</source>
<translation>O que será combinado, se o ajuste tiver vários. Padrão: o primeiro.</translation>
</message>
<message>
<source>For the bands of infant mortality: that rate minus the neonatal one, as in DHS reports.</source>
<translation>Para as faixas da mortalidade infantil: essa taxa menos a neonatal, como nos relatórios da DHS.</translation>
</message>
<message>
<source>Compare fits</source>
<translation>Comparar ajustes</translation>
</message>
<message>
<source>model choice, side by side, WAIC, DIC, CPO, sensitivity</source>
<translation>escolha do modelo, lado a lado, WAIC, DIC, CPO, sensibilidade</translation>
</message>
<message>
<source>Puts the estimates of several fits side by side, and maps where they disagree.

Use it to see whether the choice of model matters. The summary has a row per fit, with WAIC, DIC and CPO where these can be compared, and the scores of fits that were validated. The report shows it all in maps and plots. Add a fit of the direct estimates to see what each model gains.

A smaller standard error does not make a model better: a wrong model can be very sure of itself. Validate the fits first, and compare their scores.</source>
<translation>Põe lado a lado as estimativas de vários ajustes e mapeia onde divergem.

Use para ver se a escolha do modelo faz diferença. O resumo tem uma linha por ajuste, com WAIC, DIC e CPO quando são comparáveis, e as pontuações dos ajustes validados. O relatório mostra tudo isso em mapas e gráficos. Acrescente um ajuste das estimativas diretas para ver o ganho de cada modelo.

Um erro padrão menor não torna um modelo melhor: um modelo errado pode estar muito seguro de si. Valide primeiro os ajustes e compare as suas pontuações.</translation>
</message>
<message>
<source>Fits</source>
<translation>Ajustes</translation>
</message>
<message>
<source>Two or more .saefit files, for the same areas. Select their layers before opening the tool, and they are filled in.</source>
<translation>Dois ou mais arquivos .saefit, das mesmas áreas. Selecione as suas camadas antes de abrir a ferramenta, e eles já virão preenchidos.</translation>
</message>
<message>
<source>The areas that the fits were made for. Polygons give a map.</source>
<translation>As áreas para as quais os ajustes foram feitos. Polígonos geram um mapa.</translation>
</message>
<message>
<source>The larger area that contains each area. The report groups the intervals by it.</source>
<translation>A área maior que contém cada área. O relatório agrupa os intervalos por ela.</translation>
</message>
<message>
<source>Fits by area</source>
<translation>Ajustes por área</translation>
</message>
<message>
<source>Each fit's estimate and error, and the spread between the estimates.</source>
<translation>A estimativa e o erro de cada ajuste, e a dispersão entre as estimativas.</translation>
</message>
<message>
<source>Summary of the fits</source>
<translation>Resumo dos ajustes</translation>
</message>
<message>
<source>A row per fit.</source>
<translation>Uma linha por ajuste.</translation>
</message>
<message>
<source>One web page with the fits' maps on one scale, their intervals, scatter plots and CVs.</source>
<translation>Uma página web com os mapas dos ajustes em uma mesma escala, os seus intervalos, gráficos de dispersão e CVs.</translation>
</message>
<message>
<source>Estimate {number} ({name})</source>
<translation>Estimativa {number} ({name})</translation>
</message>
<message>
<source>Standard error {number} ({name})</source>
<translation>Erro padrão {number} ({name})</translation>
</message>
<message>
<source>contrast, difference, change, trend, gender gap, inequality, urban rural, two surveys</source>
<translation>contraste, diferença, variação, tendência, diferença entre sexos, desigualdade, urbano rural, duas pesquisas</translation>
</message>
<message>
<source>Compares two groups of one fit, such as women and men, or two fits, such as two survey years.

Use it instead of subtracting two layers: it gives the gap's own interval, and the chance that it passes a threshold. The result is the first minus the second, or the first divided by the second. Two fits are taken as independent.</source>
<translation>Compara dois grupos de um ajuste, como mulheres e homens, ou dois ajustes, como dois anos de uma pesquisa.

Use em vez de subtrair duas camadas: fornece o intervalo da própria diferença e a probabilidade de ela ultrapassar um limiar. O resultado é o primeiro menos o segundo, ou o primeiro dividido pelo segundo. Dois ajustes são considerados independentes.</translation>
</message>
<message>
<source>First group</source>
<translation>Primeiro grupo</translation>
</message>
<message>
<source>Second fit</source>
<translation>Segundo ajuste</translation>
</message>
<message>
<source>Leave it empty to compare within one fit.</source>
<translation>Deixe vazio para comparar dentro de um só ajuste.</translation>
</message>
<message>
<source>Second group</source>
<translation>Segundo grupo</translation>
</message>
<message>
<source>The areas that the fits were made for.</source>
<translation>As áreas para as quais os ajustes foram feitos.</translation>
</message>
<message>
<source>A gap is in the indicator's unit. A ratio of 2 means twice as high.</source>
<translation>A diferença vem na unidade do indicador. Uma razão de 2 significa o dobro.</translation>
</message>
<message>
<source>Gap: first minus second</source>
<translation>Diferença: primeiro menos segundo</translation>
</message>
<message>
<source>Ratio: first divided by second</source>
<translation>Razão: primeiro dividido pelo segundo</translation>
</message>
<message>
<source>“p_exceed” is the chance of being above it. Default: no difference, so 0 for a gap and 1 for a ratio.</source>
<translation>“p_exceed” é a probabilidade de ficar acima dele. Padrão: a igualdade, ou seja, 0 para uma diferença e 1 para uma razão.</translation>
</message>
<message>
<source>First indicator</source>
<translation>Primeiro indicador</translation>
</message>
<message>
<source>Default: the fit's first.</source>
<translation>Padrão: o primeiro do ajuste.</translation>
</message>
<message>
<source>Second indicator</source>
<translation>Segundo indicador</translation>
</message>
<message>
<source>Default: the same as the first, or the second fit's only one.</source>
<translation>Padrão: o mesmo que o primeiro, ou o único do segundo ajuste.</translation>
</message>
<message>
<source>First time</source>
<translation>Primeiro período</translation>
</message>
<message>
<source>Second time</source>
<translation>Segundo período</translation>
</message>
<message>
<source>Default: the same as the first, or the second fit's last with data.</source>
<translation>Padrão: o mesmo que o primeiro, ou o último com dados do segundo ajuste.</translation>
</message>
<message>
<source>Contrast</source>
<translation>Contraste</translation>
</message>
<message>
<source>The areas with the gap or ratio, its limits and its chance.</source>
<translation>As áreas com a diferença ou a razão, os seus limites e a sua probabilidade.</translation>
</message>
<message>
<source>The draws of the contrast, to rank the areas by it.</source>
<translation>As extrações do contraste, para ordenar as áreas por ele.</translation>
</message>
<message>
<source>Gap</source>
<translation>Diferença</translation>
</message>
<message>
<source>Chance of being above {bar}</source>
<translation>Probabilidade de ficar acima de {bar}</translation>
</message>
<message>
<source>First: {name}</source>
<translation>Primeiro: {name}</translation>
</message>
<message>
<source>Second: {name}</source>
<translation>Segundo: {name}</translation>
</message>
<message>
<source>Thresholds and ranks</source>
<translation>Limiares e posições</translation>
</message>
<message>
<source>exceedance, probability, target, priority, ranking, top, worst, people affected</source>
<translation>excedência, probabilidade, meta, prioridade, classificação, ranking, primeiras, piores, pessoas afetadas</translation>
</message>
<message>
<source>Gives each area's chance of passing a threshold, its rank with limits, and the people affected.

Use it to choose areas for a programme. A map of estimates hides how easily two areas could swap places; here you see which areas almost certainly pass, and which ranks are not clearly different. Without a threshold, each area is compared with its parent, or with the whole country.</source>
<translation>Fornece a probabilidade de cada área ultrapassar um limiar, a sua posição com limites e as pessoas afetadas.

Use para escolher áreas para um programa. Um mapa de estimativas esconde a facilidade com que duas áreas poderiam trocar de lugar; aqui se vê que áreas quase certamente ultrapassam o limiar e que posições não são claramente diferentes. Sem limiar, cada área é comparada com a sua área superior ou com todo o país.</translation>
</message>
<message>
<source>In the indicator's unit: 30% is 0.3. Leave it empty to compare with the parent or the country.</source>
<translation>Na unidade do indicador: 30% é 0.3. Deixe vazio para comparar com a área superior ou com o país.</translation>
</message>
<message>
<source>Look for</source>
<translation>Procurar</translation>
</message>
<message>
<source>Choose low values for an indicator such as vaccination, where a low value is bad.</source>
<translation>Escolha valores baixos para um indicador como a vacinação, em que um valor baixo é desfavorável.</translation>
</message>
<message>
<source>High values: above the threshold, highest ranks first</source>
<translation>Valores altos: acima do limiar, o mais alto em primeiro lugar</translation>
</message>
<message>
<source>Low values: below the threshold, lowest ranks first</source>
<translation>Valores baixos: abaixo do limiar, o mais baixo em primeiro lugar</translation>
</message>
<message>
<source>Without a threshold, each area is compared with this larger area.</source>
<translation>Sem limiar, cada área é comparada com esta área maior.</translation>
</message>
<message>
<source>People whom the indicator is about. Default: those saved in the fit.</source>
<translation>Pessoas a que o indicador se refere. Padrão: as guardadas no ajuste.</translation>
</message>
<message>
<source>Size of the top group</source>
<translation>Tamanho do grupo do topo</translation>
</message>
<message>
<source>A whole number from 1 up. “p_top” is the chance of ranking among this many.</source>
<translation>Um número inteiro a partir de 1. “p_top” é a probabilidade de ficar entre esse número de primeiras posições.</translation>
</message>
<message>
<source>Chances and ranks</source>
<translation>Probabilidades e posições</translation>
</message>
<message>
<source>The areas with their estimate, chance and rank.</source>
<translation>As áreas com a estimativa, a probabilidade e a posição.</translation>
</message>
<message>
<source>Mean rank (1 is the lowest)</source>
<translation>Posição média (1 é o valor mais baixo)</translation>
</message>
<message>
<source>Mean rank (1 is the highest)</source>
<translation>Posição média (1 é o valor mais alto)</translation>
</message>
<message>
<source>Rank: lower {level}% limit</source>
<translation>Posição: limite inferior de {level}%</translation>
</message>
<message>
<source>Rank: upper {level}% limit</source>
<translation>Posição: limite superior de {level}%</translation>
</message>
<message>
<source>Chance of ranking in the first {count}</source>
<translation>Probabilidade de ficar entre as {count} primeiras</translation>
</message>
<message>
<source>People with the outcome</source>
<translation>Pessoas com a característica</translation>
</message>
<message>
<source>People: lower {level}% limit</source>
<translation>Pessoas: limite inferior de {level}%</translation>
</message>
<message>
<source>People: upper {level}% limit</source>
<translation>Pessoas: limite superior de {level}%</translation>
</message>
<message>
<source>its parent</source>
<translation>sua área superior</translation>
</message>
<message>
<source>all areas together</source>
<translation>todas as áreas juntas</translation>
</message>
<message>
<source>Chance of being below {bar}</source>
<translation>Probabilidade de ficar abaixo de {bar}</translation>
</message>
<message>
<source>PDF atlas</source>
<translation>Atlas em PDF</translation>
</message>
<message>
<source>For print: key findings, a map per indicator, a profile per area, tables and the method.</source>
<translation>Para impressão: destaques, um mapa por indicador, um perfil por área, tabelas e o método.</translation>
</message>
<message>
<source>PDF files</source>
<translation>Arquivos PDF</translation>
</message>
<message>
<source>Web atlas</source>
<translation>Atlas web</translation>
</message>
<message>
<source>One page that works offline, also on a phone.</source>
<translation>Uma página que funciona sem internet, inclusive no celular.</translation>
</message>
<message>
<source>Excel tables</source>
<translation>Tabelas Excel</translation>
</message>
<message>
<source>Every published figure, with its limits, flag and note.</source>
<translation>Todos os valores publicados, com limites, marca de qualidade e nota.</translation>
</message>
<message>
<source>Excel workbooks</source>
<translation>Pastas de trabalho do Excel</translation>
</message>
<message>
<source>QGIS project</source>
<translation>Projeto do QGIS</translation>
</message>
<message>
<source>The layers and layouts of the PDF atlas, in one file that opens without this plugin.</source>
<translation>As camadas e os layouts do atlas em PDF, em um arquivo que abre sem este complemento.</translation>
</message>
<message>
<source>QGIS projects</source>
<translation>Projetos do QGIS</translation>
</message>
<message>
<source>Publish an atlas</source>
<translation>Publicar um atlas</translation>
</message>
<message>
<source>atlas, pdf, print, layout, web, html, excel, xlsx, profiles, release, project</source>
<translation>atlas, pdf, impressão, layout, web, html, excel, xlsx, perfis, divulgação, projeto</translation>
</message>
<message>
<source>Turns fits into a publication: a PDF atlas, a web atlas, Excel tables and a QGIS project.

All four show the same figures, for the areas, their parents and the nation. Unreliable estimates, and figures from very few respondents, are in none of them. Without polygons there are profiles and tables, but no maps.</source>
<translation>Transforma ajustes em uma publicação: um atlas em PDF, um atlas web, tabelas Excel e um projeto do QGIS.

Os quatro mostram os mesmos valores, para as áreas, as suas áreas superiores e o país. Nenhum deles inclui estimativas não confiáveis nem valores de pouquíssimos entrevistados. Sem polígonos, há perfis e tabelas, mas não mapas.</translation>
</message>
<message>
<source>All the fits in it are published. Choose this, or single fits, or both.</source>
<translation>Todos os ajustes nela são publicados. Escolha uma pasta, ajustes avulsos ou ambos.</translation>
</message>
<message>
<source>The .saefit files, in the order in which to publish them.</source>
<translation>Os arquivos .saefit, na ordem de publicação.</translation>
</message>
<message>
<source>The areas that the fits were made for. Polygons give maps.</source>
<translation>As áreas para as quais os ajustes foram feitos. Com polígonos, há mapas.</translation>
</message>
<message>
<source>What readers call each area. Default: the names in the fits.</source>
<translation>Como os leitores chamam cada área. Padrão: os nomes que estão nos ajustes.</translation>
</message>
<message>
<source>The name of the larger area that contains each area.</source>
<translation>O nome da área maior que contém cada área.</translation>
</message>
<message>
<source>Used to average the areas into larger ones, for fits that hold no population.</source>
<translation>Usada para tirar a média das áreas dentro das maiores, para ajustes que não contêm população.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>The title of the publication, for its cover and every page.</source>
<translation>O título da publicação, para a capa e todas as páginas.</translation>
</message>
<message>
<source>Source</source>
<translation>Fonte</translation>
</message>
<message>
<source>The office and the survey. It is printed under every map.</source>
<translation>O instituto e a pesquisa. Aparece sob cada mapa.</translation>
</message>
<message>
<source>Logo</source>
<translation>Logotipo</translation>
</message>
<message>
<source>A picture for the cover and the web atlas.</source>
<translation>Uma imagem para a capa e o atlas web.</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>The language of the publication. Your own titles, labels and names are not translated.</source>
<translation>O idioma da publicação. Os seus próprios títulos, rótulos e nomes não são traduzidos.</translation>
</message>
<message>
<source>Same as QGIS</source>
<translation>O mesmo do QGIS</translation>
</message>
<message>
<source>Withhold unreliable estimates</source>
<translation>Omitir as estimativas não confiáveis</translation>
</message>
<message>
<source>If this is unticked they are shown, and marked as unreliable.</source>
<translation>Se desmarcado, elas são mostradas e assinaladas como não confiáveis.</translation>
</message>
<message>
<source>Name of all the areas together</source>
<translation>Nome do conjunto das áreas</translation>
</message>
<message>
<source>Such as the country's name. Default: “All areas”.</source>
<translation>Por exemplo, o nome do país. Padrão: “Todas as áreas”.</translation>
</message>
<message>
<source>Publish counts</source>
<translation>Publicar contagens</translation>
</message>
<message>
<source>A count is a share times the fit's population, which must be the people whom the indicator is about.</source>
<translation>Uma contagem é uma proporção vezes a população do ajuste, que deve ser a das pessoas a que o indicador se refere.</translation>
</message>
<message>
<source>Publish counts also where indicators share a population</source>
<translation>Publicar contagens mesmo quando os indicadores têm a mesma população</translation>
</message>
<message>
<source>Print a profile of each area</source>
<translation>Imprimir um perfil de cada área</translation>
</message>
<message>
<source>A page for each area, in the PDF atlas and the QGIS project.</source>
<translation>Uma página por área, no atlas em PDF e no projeto do QGIS.</translation>
</message>
<message>
<source>There is nothing to make. Choose a file for at least one of the outputs.</source>
<translation>Não há nada a gerar. Escolha um arquivo para pelo menos uma das saídas.</translation>
</message>
<message>
<source>The project's name must end in .qgz, since only such a file can hold its data.</source>
<translation>O nome do projeto deve terminar em .qgz, pois só esse tipo de arquivo pode conter os seus dados.</translation>
</message>
<message>
<source>publish, html, print, excel, xlsx, methods, diagnostics</source>
<translation>publicar, html, imprimir, excel, xlsx, métodos, diagnósticos</translation>
</message>
<message>
<source>Turns a fit into a report that your methodologists can check, and into Excel tables to publish.

The report is one web page. It opens with a plain verdict and any warnings, followed by maps, plots, the table with its flags, and a paragraph on the method with its sources and exact settings.</source>
<translation>Converte um ajuste em um relatório que a equipe de metodologia pode verificar e em tabelas Excel para publicar.

O relatório é uma única página web. Começa com um parecer claro e os eventuais avisos, seguidos de mapas, gráficos, a tabela com as suas marcações de qualidade e um parágrafo sobre o método, com as fontes e as configurações exatas.</translation>
</message>
<message>
<source>The areas that the fit was made for. Polygons give maps.</source>
<translation>As áreas para as quais o ajuste foi feito. Polígonos geram mapas.</translation>
</message>
<message>
<source>Shown beside the id. Default: the first field that looks like names.</source>
<translation>Mostrado ao lado do ID. Padrão: o primeiro campo que pareça conter nomes.</translation>
</message>
<message>
<source>Default: the indicator's name.</source>
<translation>Padrão: o nome do indicador.</translation>
</message>
<message>
<source>The one to report, if the fit has several. Default: the first.</source>
<translation>O que vai para o relatório, se o ajuste tiver vários. Padrão: o primeiro.</translation>
</message>
<message>
<source>Leave unreliable estimates out of the Excel tables</source>
<translation>Omitir das tabelas Excel as estimativas não confiáveis</translation>
</message>
<message>
<source>Their rows stay, with the flag and the sample size. Figures from fewer than three respondents are left out too, also from the web page.</source>
<translation>As suas linhas permanecem, com a marca e o tamanho da amostra. Os valores de menos de três entrevistados também são omitidos, inclusive na página web.</translation>
</message>
<message>
<source>The estimates, all indicators and groups, and the method, on a sheet each.</source>
<translation>As estimativas, todos os indicadores e grupos, e o método, em planilhas separadas.</translation>
</message>
<message>
<source>Prediction</source>
<translation>Predição</translation>
</message>
<message>
<source>Standard error of the prediction</source>
<translation>Erro padrão da predição</translation>
</message>
<message>
<source>Prediction minus direct estimate</source>
<translation>Predição menos estimativa direta</translation>
</message>
<message>
<source>Lower end of the 95% range</source>
<translation>Limite inferior do intervalo de 95%</translation>
</message>
<message>
<source>Upper end of the 95% range</source>
<translation>Limite superior do intervalo de 95%</translation>
</message>
<message>
<source>Standard errors by which the survey is above the model</source>
<translation>Quantos erros padrão a pesquisa está acima do modelo</translation>
</message>
<message>
<source>Fold</source>
<translation>Partição</translation>
</message>
<message>
<source>Validate a fit</source>
<translation>Validar um ajuste</translation>
</message>
<message>
<source>cross-validation, leave one out, check, coverage, bias, log score, diagnostics</source>
<translation>validação cruzada, deixar um de fora, verificar, cobertura, viés, pontuação logarítmica, diagnósticos</translation>
</message>
<message>
<source>Tests a model: leaves areas out, fits it again, and compares its predictions with their direct estimates.

Use it before you publish. The map shows where the model misses, and the new fit carries the verdict to the report. A fit holds no survey rows, so give the survey or the direct estimates again, and the areas with their covariates.

It can find bias or a wrong model. It can't show that the limits are wide enough.

For a fit made with a census, give the census too. Without it, the estimates are compared with the direct ones without leaving any area out, which is a weaker test.</source>
<translation>Testa um modelo: deixa áreas de fora, ajusta-o de novo e compara as previsões com as estimativas diretas dessas áreas.

Use antes de publicar. O mapa mostra onde o modelo erra, e o novo ajuste leva o parecer ao relatório. Um ajuste não contém linhas da pesquisa, por isso forneça de novo a pesquisa ou as estimativas diretas, e as áreas com as suas covariáveis.

Pode detectar viés ou um modelo errado. Não pode mostrar que os limites são largos o bastante.

Para um ajuste feito com um censo, forneça também o censo. Sem ele, as estimativas são comparadas com as diretas sem deixar nenhuma área de fora, o que é um teste mais fraco.</translation>
</message>
<message>
<source>For a fit that was made from a survey: the same survey.</source>
<translation>Para um ajuste feito a partir de uma pesquisa: a mesma pesquisa.</translation>
</message>
<message>
<source>For an area-level fit: the table that it was made from.</source>
<translation>Para um ajuste de nível de área: a tabela com que foi feito.</translation>
</message>
<message>
<source>If the fit was made with a census: the same census.</source>
<translation>Se o ajuste foi feito com um censo: o mesmo censo.</translation>
</message>
<message>
<source>For indirect estimates by groups: the table that they were made with.</source>
<translation>Para estimativas indiretas por grupos: a tabela com que foram feitas.</translation>
</message>
<message>
<source>If the fit was made with cluster points: the same points.</source>
<translation>Se o ajuste foi feito com pontos de conglomerados: os mesmos pontos.</translation>
</message>
<message>
<source>The areas that the fit was made for, with its covariates.</source>
<translation>As áreas para as quais o ajuste foi feito, com as suas covariáveis.</translation>
</message>
<message>
<source>What to leave out</source>
<translation>O que deixar de fora</translation>
</message>
<message>
<source>Leaving out areas tests the map. Leaving out the last round tests a prediction of later times, and needs three rounds.</source>
<translation>Deixar áreas de fora testa o mapa. Deixar de fora a última rodada testa a previsão de períodos posteriores e exige três rodadas.</translation>
</message>
<message>
<source>Areas, with all their rounds</source>
<translation>Áreas, com todas as suas rodadas</translation>
</message>
<message>
<source>The last round</source>
<translation>A última rodada</translation>
</message>
<message>
<source>Only for a guided fit of the first release: the distance that it was made with.</source>
<translation>Só para um ajuste guiado da primeira versão: a distância com que foi produzido.</translation>
</message>
<message>
<source>It has no effect here: the fit records this choice.</source>
<translation>Não tem efeito aqui: o ajuste registra esta escolha.</translation>
</message>
<message>
<source>Validation by area</source>
<translation>Validação por área</translation>
</message>
<message>
<source>Each area's prediction beside its direct estimate.</source>
<translation>A predição de cada área ao lado da sua estimativa direta.</translation>
</message>
<message>
<source>The same fit with its validation, for the report and for comparisons.</source>
<translation>O mesmo ajuste com a sua validação, para o relatório e para comparações.</translation>
</message>
<message>
<source>A row for each area and time that was scored.</source>
<translation>Uma linha para cada área e período avaliados.</translation>
</message>
<message>
<source>Whether the model passed</source>
<translation>Se o modelo foi aprovado</translation>
</message>
<message>
<source>From a survey, its cluster points and polygons to smoothed estimates for every area and its parent. It places the clusters, computes direct estimates, fits a spatial Fay-Herriot model and aggregates it.</source>
<translation>De uma pesquisa, dos pontos dos seus conglomerados e de polígonos a estimativas suavizadas para cada área e a sua área superior. Atribui os conglomerados, calcula estimativas diretas, ajusta um modelo de Fay-Herriot espacial e agrega-o.</translation>
</message>
<message>
<source>From a survey, its cluster points, polygons and rasters to estimates that allow for over-sampled towns. It finds each area's population and urban share, places the clusters, fits a unit-level model with an urban term and aggregates it.</source>
<translation>De uma pesquisa, dos pontos dos seus conglomerados, de polígonos e de rasters a estimativas que consideram a sobreamostragem das cidades. Calcula a população e a proporção urbana de cada área, atribui os conglomerados, ajusta um modelo de nível de unidade com termo urbano e agrega-o.</translation>
</message>
<message>
<source>Ready-made models</source>
<translation>Modelos prontos</translation>
</message>
<message>
<source>{level}% limits</source>
<translation>Limites de {level}%</translation>
</message>
<message>
<source>Range of published areas</source>
<translation>Faixa das áreas publicadas</translation>
</message>
<message>
<source>The thin black line is the overall figure.</source>
<translation>A linha preta fina é o valor geral.</translation>
</message>
<message>
<source>Clearly below {name}</source>
<translation>Claramente abaixo de {name}</translation>
</message>
<message>
<source>No clear difference from {name}</source>
<translation>Sem diferença clara de {name}</translation>
</message>
<message>
<source>Clearly above {name}</source>
<translation>Claramente acima de {name}</translation>
</message>
<message>
<source>Clearly below the overall figure</source>
<translation>Claramente abaixo do valor geral</translation>
</message>
<message>
<source>No clear difference from the overall figure</source>
<translation>Sem diferença clara do valor geral</translation>
</message>
<message>
<source>Clearly above the overall figure</source>
<translation>Claramente acima do valor geral</translation>
</message>
<message>
<source>Profile: {name}</source>
<translation>Perfil: {name}</translation>
</message>
<message>
<source>Rows shown: {count} of {total}.</source>
<translation>Linhas exibidas: {count} de {total}.</translation>
</message>
<message>
<source>No area has such a name.</source>
<translation>Nenhuma área tem esse nome.</translation>
</message>
<message>
<source>Orange marks are the direct estimates.</source>
<translation>As marcas laranja são as estimativas diretas.</translation>
</message>
<message>
<source>To see the maps and tables, open this file in a web browser with JavaScript on.</source>
<translation>Para ver os mapas e as tabelas, abra este arquivo em um navegador com JavaScript ativado.</translation>
</message>
<message>
<source>Show</source>
<translation>Mostrar</translation>
</message>
<message>
<source>Find an area</source>
<translation>Buscar área</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Aproximar</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Afastar</translation>
</message>
<message>
<source>Whole map</source>
<translation>Mapa inteiro</translation>
</message>
<message>
<source>Arrow keys move between areas, Enter opens a profile, and + and - zoom.</source>
<translation>As setas percorrem as áreas, Enter abre um perfil, e + e - mudam o zoom.</translation>
</message>
<message>
<source>Clear the selection</source>
<translation>Limpar a seleção</translation>
</message>
<message>
<source>Choose an area to see its profile.</source>
<translation>Escolha uma área para ver o seu perfil.</translation>
</message>
<message>
<source>Show more</source>
<translation>Mostrar mais</translation>
</message>
<message>
<source>Warnings</source>
<translation>Avisos</translation>
</message>
<message>
<source>Maps and plots need the Python package matplotlib.</source>
<translation>Os mapas e os gráficos precisam do pacote Python matplotlib.</translation>
</message>
<message>
<source>Why this model</source>
<translation>Por que este modelo</translation>
</message>
<message>
<source>Over time</source>
<translation>Ao longo do tempo</translation>
</message>
<message>
<source>These estimates were aggregated or adjusted. Some checks of their model are only in the report of the fit that the estimator saved.</source>
<translation>Estas estimativas foram agregadas ou corrigidas. Algumas verificações do seu modelo só constam do relatório do ajuste salvo pelo estimador.</translation>
</message>
<message>
<source>Parents, averaged from their areas</source>
<translation>Áreas superiores, como média das suas áreas</translation>
</message>
<message>
<source>Validation</source>
<translation>Validação</translation>
</message>
<message>
<source>Convergence</source>
<translation>Convergência</translation>
</message>
<message>
<source>Parameters</source>
<translation>Parâmetros</translation>
</message>
<message>
<source>Estimates by area</source>
<translation>Estimativas por área</translation>
</message>
<message>
<source>Notes from the run</source>
<translation>Notas da execução</translation>
</message>
<message>
<source>Annex: exact settings and all diagnostics</source>
<translation>Anexo: configurações exatas e todos os diagnósticos</translation>
</message>
<message>
<source>Exact settings</source>
<translation>Configurações exatas</translation>
</message>
<message>
<source>All diagnostics</source>
<translation>Todos os diagnósticos</translation>
</message>
</context>
</TS>
