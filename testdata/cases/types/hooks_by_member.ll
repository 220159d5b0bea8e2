; ModuleID = 'testdata/cases/types/hooks_by_member.c'
source_filename = "testdata/cases/types/hooks_by_member.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }
%struct.sink = type { i64, [2 x ptr], ptr, ptr, ptr, ptr, ptr, ptr, ptr }
%union.either = type { ptr }
%struct.source = type { i32, ptr, ptr, ptr, ptr, ptr }

@got1 = dso_local global ptr null, align 8, !dbg !0
@got2 = dso_local global ptr null, align 8, !dbg !40
@got3 = dso_local global ptr null, align 8, !dbg !42
@got4 = dso_local global ptr null, align 8, !dbg !44
@got5 = dso_local global ptr null, align 8, !dbg !46
@got6 = dso_local global ptr null, align 8, !dbg !48
@got7 = dso_local global ptr null, align 8, !dbg !50
@got8 = dso_local global ptr null, align 8, !dbg !52
@got9 = dso_local global ptr null, align 8, !dbg !54
@installer = dso_local global ptr @install, align 8, !dbg !17
@x = dso_local global i32 0, align 4, !dbg !38

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @one(ptr noundef %0) #0 !dbg !64 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !66, !DIExpression(), !67)
  %3 = load ptr, ptr %2, align 8, !dbg !68
  store ptr %3, ptr @got1, align 8, !dbg !69
  ret void, !dbg !70
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @two(ptr noundef %0) #0 !dbg !71 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !72, !DIExpression(), !73)
  %3 = load ptr, ptr %2, align 8, !dbg !74
  store ptr %3, ptr @got2, align 8, !dbg !75
  ret void, !dbg !76
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @three(ptr noundef %0) #0 !dbg !77 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !78, !DIExpression(), !79)
  %3 = load ptr, ptr %2, align 8, !dbg !80
  store ptr %3, ptr @got3, align 8, !dbg !81
  ret void, !dbg !82
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @four(ptr noundef %0) #0 !dbg !83 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !84, !DIExpression(), !85)
  %3 = load ptr, ptr %2, align 8, !dbg !86
  store ptr %3, ptr @got4, align 8, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @five(ptr noundef %0) #0 !dbg !89 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !90, !DIExpression(), !91)
  %3 = load ptr, ptr %2, align 8, !dbg !92
  store ptr %3, ptr @got5, align 8, !dbg !93
  ret void, !dbg !94
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @six(ptr noundef %0) #0 !dbg !95 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !96, !DIExpression(), !97)
  %3 = load ptr, ptr %2, align 8, !dbg !98
  store ptr %3, ptr @got6, align 8, !dbg !99
  ret void, !dbg !100
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @seven(ptr noundef %0) #0 !dbg !101 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !102, !DIExpression(), !103)
  %3 = load ptr, ptr %2, align 8, !dbg !104
  store ptr %3, ptr @got7, align 8, !dbg !105
  ret void, !dbg !106
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @eight(ptr noundef %0) #0 !dbg !107 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !108, !DIExpression(), !109)
  %3 = load ptr, ptr %2, align 8, !dbg !110
  store ptr %3, ptr @got8, align 8, !dbg !111
  ret void, !dbg !112
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @nine(ptr noundef %0) #0 !dbg !113 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !114, !DIExpression(), !115)
  %3 = load ptr, ptr %2, align 8, !dbg !116
  store ptr %3, ptr @got9, align 8, !dbg !117
  ret void, !dbg !118
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @move(ptr noundef %0, ptr noundef %1) #0 !dbg !119 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !122, !DIExpression(), !123)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !124, !DIExpression(), !125)
  %5 = load ptr, ptr %4, align 8, !dbg !126
  %6 = load ptr, ptr %5, align 8, !dbg !127
  %7 = load ptr, ptr %3, align 8, !dbg !128
  store ptr %6, ptr %7, align 8, !dbg !129
  ret void, !dbg !130
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @copy(ptr noundef %0, ptr noundef %1, i64 noundef %2) #0 !dbg !131 {
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  %6 = alloca i64, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !139, !DIExpression(), !140)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !141, !DIExpression(), !142)
  store i64 %2, ptr %6, align 8
    #dbg_declare(ptr %6, !143, !DIExpression(), !144)
  %7 = load ptr, ptr %4, align 8, !dbg !145
  %8 = load ptr, ptr %5, align 8, !dbg !146
  %9 = load i64, ptr %6, align 8, !dbg !147
  call void @llvm.memcpy.p0.p0.i64(ptr align 1 %7, ptr align 1 %8, i64 %9, i1 false), !dbg !148
  ret void, !dbg !149
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @set(ptr noundef %0, i64 noundef %1, ptr noundef %2) #0 !dbg !150 {
  %4 = alloca ptr, align 8
  %5 = alloca i64, align 8
  %6 = alloca ptr, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !153, !DIExpression(), !154)
  store i64 %1, ptr %5, align 8
    #dbg_declare(ptr %5, !155, !DIExpression(), !156)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !157, !DIExpression(), !158)
  %7 = load ptr, ptr %6, align 8, !dbg !159
  %8 = load ptr, ptr %4, align 8, !dbg !160
  %9 = load i64, ptr %5, align 8, !dbg !161
  %10 = getelementptr inbounds i8, ptr %8, i64 %9, !dbg !162
  store ptr %7, ptr %10, align 8, !dbg !163
  ret void, !dbg !164
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get(ptr noundef %0, i64 noundef %1) #0 !dbg !165 {
  %3 = alloca ptr, align 8
  %4 = alloca i64, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !168, !DIExpression(), !169)
  store i64 %1, ptr %4, align 8
    #dbg_declare(ptr %4, !170, !DIExpression(), !171)
  %5 = load ptr, ptr %3, align 8, !dbg !172
  %6 = load i64, ptr %4, align 8, !dbg !173
  %7 = getelementptr inbounds i8, ptr %5, i64 %6, !dbg !174
  %8 = load ptr, ptr %7, align 8, !dbg !175
  ret ptr %8, !dbg !176
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local { ptr, ptr } @same(ptr %0, ptr %1) #0 !dbg !177 {
  %3 = alloca %struct.pair, align 8
  %4 = alloca %struct.pair, align 8
  %5 = getelementptr inbounds { ptr, ptr }, ptr %4, i32 0, i32 0
  store ptr %0, ptr %5, align 8
  %6 = getelementptr inbounds { ptr, ptr }, ptr %4, i32 0, i32 1
  store ptr %1, ptr %6, align 8
    #dbg_declare(ptr %4, !184, !DIExpression(), !185)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %3, ptr align 8 %4, i64 16, i1 false), !dbg !186
  %7 = load { ptr, ptr }, ptr %3, align 8, !dbg !187
  ret { ptr, ptr } %7, !dbg !187
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @install(ptr noundef %0, ptr noundef %1) #0 !dbg !188 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !189, !DIExpression(), !190)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !191, !DIExpression(), !192)
  %5 = load ptr, ptr %4, align 8, !dbg !193
  %6 = load ptr, ptr %3, align 8, !dbg !194
  %7 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 1, !dbg !195
  %8 = getelementptr inbounds [2 x ptr], ptr %7, i64 0, i64 1, !dbg !194
  store ptr %5, ptr %8, align 8, !dbg !196
  ret void, !dbg !197
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @made(ptr noundef %0) #0 !dbg !198 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !201, !DIExpression(), !202)
  %3 = load ptr, ptr %2, align 8, !dbg !203
  call void %3(ptr noundef @x), !dbg !203
  %4 = call noalias ptr @calloc(i64 noundef 1, i64 noundef 80) #5, !dbg !204
  ret ptr %4, !dbg !205
}

; Function Attrs: nounwind allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !206 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca %union.either, align 8
  %4 = alloca %struct.source, align 8
  %5 = alloca %struct.pair, align 8
  %6 = alloca %struct.pair, align 8
    #dbg_declare(ptr %1, !209, !DIExpression(), !219)
  %7 = call noalias ptr @malloc(i64 noundef 48) #6, !dbg !220
  store ptr %7, ptr %1, align 8, !dbg !219
    #dbg_declare(ptr %2, !221, !DIExpression(), !222)
  %8 = call ptr @made(ptr noundef @eight), !dbg !223
  store ptr %8, ptr %2, align 8, !dbg !222
    #dbg_declare(ptr %3, !224, !DIExpression(), !229)
  %9 = load ptr, ptr %1, align 8, !dbg !230
  %10 = getelementptr inbounds %struct.source, ptr %4, i32 0, i32 0, !dbg !231
  store i32 0, ptr %10, align 8, !dbg !231
  %11 = getelementptr inbounds %struct.source, ptr %4, i32 0, i32 1, !dbg !231
  store ptr @one, ptr %11, align 8, !dbg !231
  %12 = getelementptr inbounds %struct.source, ptr %4, i32 0, i32 2, !dbg !231
  store ptr @two, ptr %12, align 8, !dbg !231
  %13 = getelementptr inbounds %struct.source, ptr %4, i32 0, i32 3, !dbg !231
  store ptr @three, ptr %13, align 8, !dbg !231
  %14 = getelementptr inbounds %struct.source, ptr %4, i32 0, i32 4, !dbg !231
  store ptr @four, ptr %14, align 8, !dbg !231
  %15 = getelementptr inbounds %struct.source, ptr %4, i32 0, i32 5, !dbg !231
  store ptr @seven, ptr %15, align 8, !dbg !231
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %9, ptr align 8 %4, i64 48, i1 false), !dbg !232
  store ptr @five, ptr %3, align 8, !dbg !233
  %16 = load ptr, ptr %1, align 8, !dbg !234
  %17 = call ptr @get(ptr noundef %16, i64 noundef 8), !dbg !235
  %18 = load ptr, ptr %2, align 8, !dbg !236
  %19 = getelementptr inbounds %struct.sink, ptr %18, i32 0, i32 2, !dbg !237
  store ptr %17, ptr %19, align 8, !dbg !238
  %20 = load ptr, ptr %2, align 8, !dbg !239
  %21 = getelementptr inbounds %struct.sink, ptr %20, i32 0, i32 3, !dbg !240
  %22 = load ptr, ptr %1, align 8, !dbg !241
  %23 = getelementptr inbounds %struct.source, ptr %22, i32 0, i32 2, !dbg !242
  call void @move(ptr noundef %21, ptr noundef %23), !dbg !243
  %24 = load ptr, ptr %2, align 8, !dbg !244
  %25 = getelementptr inbounds %struct.sink, ptr %24, i32 0, i32 4, !dbg !245
  %26 = load ptr, ptr %1, align 8, !dbg !246
  %27 = getelementptr inbounds %struct.source, ptr %26, i32 0, i32 3, !dbg !247
  call void @copy(ptr noundef %25, ptr noundef %27, i64 noundef 8), !dbg !248
  %28 = load ptr, ptr %1, align 8, !dbg !249
  %29 = getelementptr inbounds ptr, ptr %28, i64 4, !dbg !250
  %30 = load ptr, ptr %29, align 8, !dbg !250
  %31 = load ptr, ptr %2, align 8, !dbg !251
  %32 = getelementptr inbounds %struct.sink, ptr %31, i32 0, i32 5, !dbg !252
  store ptr %30, ptr %32, align 8, !dbg !253
  %33 = load ptr, ptr %3, align 8, !dbg !254
  %34 = load ptr, ptr %2, align 8, !dbg !255
  %35 = getelementptr inbounds %struct.sink, ptr %34, i32 0, i32 6, !dbg !256
  store ptr %33, ptr %35, align 8, !dbg !257
  %36 = load ptr, ptr %2, align 8, !dbg !258
  call void @set(ptr noundef %36, i64 noundef 64, ptr noundef @six), !dbg !259
  %37 = getelementptr inbounds %struct.pair, ptr %5, i32 0, i32 0, !dbg !260
  %38 = load ptr, ptr %1, align 8, !dbg !261
  %39 = getelementptr inbounds %struct.source, ptr %38, i32 0, i32 5, !dbg !262
  %40 = load ptr, ptr %39, align 8, !dbg !262
  store ptr %40, ptr %37, align 8, !dbg !260
  %41 = getelementptr inbounds %struct.pair, ptr %5, i32 0, i32 1, !dbg !260
  store ptr @x, ptr %41, align 8, !dbg !260
  %42 = getelementptr inbounds { ptr, ptr }, ptr %5, i32 0, i32 0, !dbg !263
  %43 = load ptr, ptr %42, align 8, !dbg !263
  %44 = getelementptr inbounds { ptr, ptr }, ptr %5, i32 0, i32 1, !dbg !263
  %45 = load ptr, ptr %44, align 8, !dbg !263
  %46 = call { ptr, ptr } @same(ptr %43, ptr %45), !dbg !263
  %47 = getelementptr inbounds { ptr, ptr }, ptr %6, i32 0, i32 0, !dbg !263
  %48 = extractvalue { ptr, ptr } %46, 0, !dbg !263
  store ptr %48, ptr %47, align 8, !dbg !263
  %49 = getelementptr inbounds { ptr, ptr }, ptr %6, i32 0, i32 1, !dbg !263
  %50 = extractvalue { ptr, ptr } %46, 1, !dbg !263
  store ptr %50, ptr %49, align 8, !dbg !263
  %51 = getelementptr inbounds %struct.pair, ptr %6, i32 0, i32 0, !dbg !264
  %52 = load ptr, ptr %51, align 8, !dbg !264
  %53 = load ptr, ptr %2, align 8, !dbg !265
  %54 = getelementptr inbounds %struct.sink, ptr %53, i32 0, i32 8, !dbg !266
  store ptr %52, ptr %54, align 8, !dbg !267
  %55 = load ptr, ptr @installer, align 8, !dbg !268
  %56 = load ptr, ptr %2, align 8, !dbg !269
  call void %55(ptr noundef %56, ptr noundef @nine), !dbg !268
  %57 = load ptr, ptr %2, align 8, !dbg !270
  %58 = getelementptr inbounds %struct.sink, ptr %57, i32 0, i32 2, !dbg !271
  %59 = load ptr, ptr %58, align 8, !dbg !271
  call void %59(ptr noundef @x), !dbg !270
  %60 = load ptr, ptr %2, align 8, !dbg !272
  %61 = getelementptr inbounds %struct.sink, ptr %60, i32 0, i32 3, !dbg !273
  %62 = load ptr, ptr %61, align 8, !dbg !273
  call void %62(ptr noundef @x), !dbg !272
  %63 = load ptr, ptr %2, align 8, !dbg !274
  %64 = getelementptr inbounds %struct.sink, ptr %63, i32 0, i32 4, !dbg !275
  %65 = load ptr, ptr %64, align 8, !dbg !275
  call void %65(ptr noundef @x), !dbg !274
  %66 = load ptr, ptr %2, align 8, !dbg !276
  %67 = getelementptr inbounds %struct.sink, ptr %66, i32 0, i32 5, !dbg !277
  %68 = load ptr, ptr %67, align 8, !dbg !277
  call void %68(ptr noundef @x), !dbg !276
  %69 = load ptr, ptr %2, align 8, !dbg !278
  %70 = getelementptr inbounds %struct.sink, ptr %69, i32 0, i32 6, !dbg !279
  %71 = load ptr, ptr %70, align 8, !dbg !279
  call void %71(ptr noundef @x), !dbg !278
  %72 = load ptr, ptr %2, align 8, !dbg !280
  %73 = getelementptr inbounds %struct.sink, ptr %72, i32 0, i32 7, !dbg !281
  %74 = load ptr, ptr %73, align 8, !dbg !281
  call void %74(ptr noundef @x), !dbg !280
  %75 = load ptr, ptr %2, align 8, !dbg !282
  %76 = getelementptr inbounds %struct.sink, ptr %75, i32 0, i32 8, !dbg !283
  %77 = load ptr, ptr %76, align 8, !dbg !283
  call void %77(ptr noundef @x), !dbg !282
  %78 = load ptr, ptr %2, align 8, !dbg !284
  %79 = getelementptr inbounds %struct.sink, ptr %78, i32 0, i32 1, !dbg !285
  %80 = getelementptr inbounds [2 x ptr], ptr %79, i64 0, i64 1, !dbg !284
  %81 = load ptr, ptr %80, align 8, !dbg !284
  call void %81(ptr noundef @x), !dbg !284
  %82 = load ptr, ptr @got1, align 8, !dbg !286
  call void @MAYALIAS(ptr noundef %82, ptr noundef @x) #7, !dbg !287
  %83 = load ptr, ptr @got2, align 8, !dbg !288
  call void @MAYALIAS(ptr noundef %83, ptr noundef @x) #7, !dbg !289
  %84 = load ptr, ptr @got3, align 8, !dbg !290
  call void @MAYALIAS(ptr noundef %84, ptr noundef @x) #7, !dbg !291
  %85 = load ptr, ptr @got4, align 8, !dbg !292
  call void @MAYALIAS(ptr noundef %85, ptr noundef @x) #7, !dbg !293
  %86 = load ptr, ptr @got5, align 8, !dbg !294
  call void @MAYALIAS(ptr noundef %86, ptr noundef @x) #7, !dbg !295
  %87 = load ptr, ptr @got6, align 8, !dbg !296
  call void @MAYALIAS(ptr noundef %87, ptr noundef @x) #7, !dbg !297
  %88 = load ptr, ptr @got7, align 8, !dbg !298
  call void @MAYALIAS(ptr noundef %88, ptr noundef @x) #7, !dbg !299
  %89 = load ptr, ptr @got8, align 8, !dbg !300
  call void @MAYALIAS(ptr noundef %89, ptr noundef @x) #7, !dbg !301
  %90 = load ptr, ptr @got9, align 8, !dbg !302
  call void @MAYALIAS(ptr noundef %90, ptr noundef @x) #7, !dbg !303
  ret i32 0, !dbg !304
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0,1) }
attributes #6 = { nounwind allocsize(0) }
attributes #7 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!56, !57, !58, !59, !60, !61, !62}
!llvm.ident = !{!63}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "got1", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !16, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/hooks_by_member.c", directory: ".", checksumkind: CSK_MD5, checksum: "eaf9ea72a63f76744a23628d38257f44")
!4 = !{!5, !7, !9, !6}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_typedef, name: "hook", file: !3, line: 4, baseType: !12)
!12 = !DISubroutineType(types: !13)
!13 = !{null, !14}
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!16 = !{!17, !38, !0, !40, !42, !44, !46, !48, !50, !52, !54}
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "installer", scope: !2, file: !3, line: 27, type: !19, isLocal: false, isDefinition: true)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DISubroutineType(types: !21)
!21 = !{null, !22, !10}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!23 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "sink", file: !3, line: 6, size: 640, elements: !24)
!24 = !{!25, !27, !31, !32, !33, !34, !35, !36, !37}
!25 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !23, file: !3, line: 6, baseType: !26, size: 64)
!26 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!27 = !DIDerivedType(tag: DW_TAG_member, name: "at", scope: !23, file: !3, line: 6, baseType: !28, size: 128, offset: 64)
!28 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 128, elements: !29)
!29 = !{!30}
!30 = !DISubrange(count: 2)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 192)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 256)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "third", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 320)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "fourth", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 384)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "fifth", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 448)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "sixth", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 512)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "seventh", scope: !23, file: !3, line: 6, baseType: !10, size: 64, offset: 576)
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 10, type: !15, isLocal: false, isDefinition: true)
!40 = !DIGlobalVariableExpression(var: !41, expr: !DIExpression())
!41 = distinct !DIGlobalVariable(name: "got2", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "got3", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "got4", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "got5", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!48 = !DIGlobalVariableExpression(var: !49, expr: !DIExpression())
!49 = distinct !DIGlobalVariable(name: "got6", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!50 = !DIGlobalVariableExpression(var: !51, expr: !DIExpression())
!51 = distinct !DIGlobalVariable(name: "got7", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!52 = !DIGlobalVariableExpression(var: !53, expr: !DIExpression())
!53 = distinct !DIGlobalVariable(name: "got8", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!54 = !DIGlobalVariableExpression(var: !55, expr: !DIExpression())
!55 = distinct !DIGlobalVariable(name: "got9", scope: !2, file: !3, line: 10, type: !14, isLocal: false, isDefinition: true)
!56 = !{i32 7, !"Dwarf Version", i32 5}
!57 = !{i32 2, !"Debug Info Version", i32 3}
!58 = !{i32 1, !"wchar_size", i32 4}
!59 = !{i32 8, !"PIC Level", i32 2}
!60 = !{i32 7, !"PIE Level", i32 2}
!61 = !{i32 7, !"uwtable", i32 2}
!62 = !{i32 7, !"frame-pointer", i32 2}
!63 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!64 = distinct !DISubprogram(name: "one", scope: !3, file: !3, line: 11, type: !12, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!65 = !{}
!66 = !DILocalVariable(name: "p", arg: 1, scope: !64, file: !3, line: 11, type: !14)
!67 = !DILocation(line: 11, column: 15, scope: !64)
!68 = !DILocation(line: 11, column: 27, scope: !64)
!69 = !DILocation(line: 11, column: 25, scope: !64)
!70 = !DILocation(line: 11, column: 30, scope: !64)
!71 = distinct !DISubprogram(name: "two", scope: !3, file: !3, line: 12, type: !12, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!72 = !DILocalVariable(name: "p", arg: 1, scope: !71, file: !3, line: 12, type: !14)
!73 = !DILocation(line: 12, column: 15, scope: !71)
!74 = !DILocation(line: 12, column: 27, scope: !71)
!75 = !DILocation(line: 12, column: 25, scope: !71)
!76 = !DILocation(line: 12, column: 30, scope: !71)
!77 = distinct !DISubprogram(name: "three", scope: !3, file: !3, line: 13, type: !12, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!78 = !DILocalVariable(name: "p", arg: 1, scope: !77, file: !3, line: 13, type: !14)
!79 = !DILocation(line: 13, column: 17, scope: !77)
!80 = !DILocation(line: 13, column: 29, scope: !77)
!81 = !DILocation(line: 13, column: 27, scope: !77)
!82 = !DILocation(line: 13, column: 32, scope: !77)
!83 = distinct !DISubprogram(name: "four", scope: !3, file: !3, line: 14, type: !12, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!84 = !DILocalVariable(name: "p", arg: 1, scope: !83, file: !3, line: 14, type: !14)
!85 = !DILocation(line: 14, column: 16, scope: !83)
!86 = !DILocation(line: 14, column: 28, scope: !83)
!87 = !DILocation(line: 14, column: 26, scope: !83)
!88 = !DILocation(line: 14, column: 31, scope: !83)
!89 = distinct !DISubprogram(name: "five", scope: !3, file: !3, line: 15, type: !12, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!90 = !DILocalVariable(name: "p", arg: 1, scope: !89, file: !3, line: 15, type: !14)
!91 = !DILocation(line: 15, column: 16, scope: !89)
!92 = !DILocation(line: 15, column: 28, scope: !89)
!93 = !DILocation(line: 15, column: 26, scope: !89)
!94 = !DILocation(line: 15, column: 31, scope: !89)
!95 = distinct !DISubprogram(name: "six", scope: !3, file: !3, line: 16, type: !12, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!96 = !DILocalVariable(name: "p", arg: 1, scope: !95, file: !3, line: 16, type: !14)
!97 = !DILocation(line: 16, column: 15, scope: !95)
!98 = !DILocation(line: 16, column: 27, scope: !95)
!99 = !DILocation(line: 16, column: 25, scope: !95)
!100 = !DILocation(line: 16, column: 30, scope: !95)
!101 = distinct !DISubprogram(name: "seven", scope: !3, file: !3, line: 17, type: !12, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!102 = !DILocalVariable(name: "p", arg: 1, scope: !101, file: !3, line: 17, type: !14)
!103 = !DILocation(line: 17, column: 17, scope: !101)
!104 = !DILocation(line: 17, column: 29, scope: !101)
!105 = !DILocation(line: 17, column: 27, scope: !101)
!106 = !DILocation(line: 17, column: 32, scope: !101)
!107 = distinct !DISubprogram(name: "eight", scope: !3, file: !3, line: 18, type: !12, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!108 = !DILocalVariable(name: "p", arg: 1, scope: !107, file: !3, line: 18, type: !14)
!109 = !DILocation(line: 18, column: 17, scope: !107)
!110 = !DILocation(line: 18, column: 29, scope: !107)
!111 = !DILocation(line: 18, column: 27, scope: !107)
!112 = !DILocation(line: 18, column: 32, scope: !107)
!113 = distinct !DISubprogram(name: "nine", scope: !3, file: !3, line: 19, type: !12, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!114 = !DILocalVariable(name: "p", arg: 1, scope: !113, file: !3, line: 19, type: !14)
!115 = !DILocation(line: 19, column: 16, scope: !113)
!116 = !DILocation(line: 19, column: 28, scope: !113)
!117 = !DILocation(line: 19, column: 26, scope: !113)
!118 = !DILocation(line: 19, column: 31, scope: !113)
!119 = distinct !DISubprogram(name: "move", scope: !3, file: !3, line: 21, type: !120, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!120 = !DISubroutineType(types: !121)
!121 = !{null, !9, !9}
!122 = !DILocalVariable(name: "to", arg: 1, scope: !119, file: !3, line: 21, type: !9)
!123 = !DILocation(line: 21, column: 23, scope: !119)
!124 = !DILocalVariable(name: "from", arg: 2, scope: !119, file: !3, line: 21, type: !9)
!125 = !DILocation(line: 21, column: 34, scope: !119)
!126 = !DILocation(line: 21, column: 49, scope: !119)
!127 = !DILocation(line: 21, column: 48, scope: !119)
!128 = !DILocation(line: 21, column: 43, scope: !119)
!129 = !DILocation(line: 21, column: 46, scope: !119)
!130 = !DILocation(line: 21, column: 55, scope: !119)
!131 = distinct !DISubprogram(name: "copy", scope: !3, file: !3, line: 22, type: !132, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!132 = !DISubroutineType(types: !133)
!133 = !{null, !6, !134, !136}
!134 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !135, size: 64)
!135 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!136 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !137, line: 18, baseType: !138)
!137 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!138 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!139 = !DILocalVariable(name: "to", arg: 1, scope: !131, file: !3, line: 22, type: !6)
!140 = !DILocation(line: 22, column: 22, scope: !131)
!141 = !DILocalVariable(name: "from", arg: 2, scope: !131, file: !3, line: 22, type: !134)
!142 = !DILocation(line: 22, column: 38, scope: !131)
!143 = !DILocalVariable(name: "n", arg: 3, scope: !131, file: !3, line: 22, type: !136)
!144 = !DILocation(line: 22, column: 51, scope: !131)
!145 = !DILocation(line: 22, column: 63, scope: !131)
!146 = !DILocation(line: 22, column: 67, scope: !131)
!147 = !DILocation(line: 22, column: 73, scope: !131)
!148 = !DILocation(line: 22, column: 56, scope: !131)
!149 = !DILocation(line: 22, column: 77, scope: !131)
!150 = distinct !DISubprogram(name: "set", scope: !3, file: !3, line: 23, type: !151, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!151 = !DISubroutineType(types: !152)
!152 = !{null, !6, !136, !6}
!153 = !DILocalVariable(name: "object", arg: 1, scope: !150, file: !3, line: 23, type: !6)
!154 = !DILocation(line: 23, column: 21, scope: !150)
!155 = !DILocalVariable(name: "offset", arg: 2, scope: !150, file: !3, line: 23, type: !136)
!156 = !DILocation(line: 23, column: 36, scope: !150)
!157 = !DILocalVariable(name: "value", arg: 3, scope: !150, file: !3, line: 23, type: !6)
!158 = !DILocation(line: 23, column: 50, scope: !150)
!159 = !DILocation(line: 23, column: 97, scope: !150)
!160 = !DILocation(line: 23, column: 78, scope: !150)
!161 = !DILocation(line: 23, column: 87, scope: !150)
!162 = !DILocation(line: 23, column: 85, scope: !150)
!163 = !DILocation(line: 23, column: 95, scope: !150)
!164 = !DILocation(line: 23, column: 104, scope: !150)
!165 = distinct !DISubprogram(name: "get", scope: !3, file: !3, line: 24, type: !166, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!166 = !DISubroutineType(types: !167)
!167 = !{!10, !6, !136}
!168 = !DILocalVariable(name: "object", arg: 1, scope: !165, file: !3, line: 24, type: !6)
!169 = !DILocation(line: 24, column: 22, scope: !165)
!170 = !DILocalVariable(name: "offset", arg: 2, scope: !165, file: !3, line: 24, type: !136)
!171 = !DILocation(line: 24, column: 37, scope: !165)
!172 = !DILocation(line: 24, column: 73, scope: !165)
!173 = !DILocation(line: 24, column: 82, scope: !165)
!174 = !DILocation(line: 24, column: 80, scope: !165)
!175 = !DILocation(line: 24, column: 54, scope: !165)
!176 = !DILocation(line: 24, column: 47, scope: !165)
!177 = distinct !DISubprogram(name: "same", scope: !3, file: !3, line: 25, type: !178, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!178 = !DISubroutineType(types: !179)
!179 = !{!180, !180}
!180 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 7, size: 128, elements: !181)
!181 = !{!182, !183}
!182 = !DIDerivedType(tag: DW_TAG_member, name: "call", scope: !180, file: !3, line: 7, baseType: !10, size: 64)
!183 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !180, file: !3, line: 7, baseType: !14, size: 64, offset: 64)
!184 = !DILocalVariable(name: "pair", arg: 1, scope: !177, file: !3, line: 25, type: !180)
!185 = !DILocation(line: 25, column: 35, scope: !177)
!186 = !DILocation(line: 25, column: 50, scope: !177)
!187 = !DILocation(line: 25, column: 43, scope: !177)
!188 = distinct !DISubprogram(name: "install", scope: !3, file: !3, line: 26, type: !20, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!189 = !DILocalVariable(name: "to", arg: 1, scope: !188, file: !3, line: 26, type: !22)
!190 = !DILocation(line: 26, column: 32, scope: !188)
!191 = !DILocalVariable(name: "call", arg: 2, scope: !188, file: !3, line: 26, type: !10)
!192 = !DILocation(line: 26, column: 42, scope: !188)
!193 = !DILocation(line: 26, column: 62, scope: !188)
!194 = !DILocation(line: 26, column: 50, scope: !188)
!195 = !DILocation(line: 26, column: 54, scope: !188)
!196 = !DILocation(line: 26, column: 60, scope: !188)
!197 = !DILocation(line: 26, column: 68, scope: !188)
!198 = distinct !DISubprogram(name: "made", scope: !3, file: !3, line: 30, type: !199, scopeLine: 30, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!199 = !DISubroutineType(types: !200)
!200 = !{!22, !10}
!201 = !DILocalVariable(name: "announce", arg: 1, scope: !198, file: !3, line: 30, type: !10)
!202 = !DILocation(line: 30, column: 30, scope: !198)
!203 = !DILocation(line: 31, column: 3, scope: !198)
!204 = !DILocation(line: 32, column: 10, scope: !198)
!205 = !DILocation(line: 32, column: 3, scope: !198)
!206 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 35, type: !207, scopeLine: 35, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !65)
!207 = !DISubroutineType(types: !208)
!208 = !{!15}
!209 = !DILocalVariable(name: "from", scope: !206, file: !3, line: 36, type: !210)
!210 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !211, size: 64)
!211 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "source", file: !3, line: 5, size: 384, elements: !212)
!212 = !{!213, !214, !215, !216, !217, !218}
!213 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !211, file: !3, line: 5, baseType: !15, size: 32)
!214 = !DIDerivedType(tag: DW_TAG_member, name: "by_offset", scope: !211, file: !3, line: 5, baseType: !10, size: 64, offset: 64)
!215 = !DIDerivedType(tag: DW_TAG_member, name: "by_address", scope: !211, file: !3, line: 5, baseType: !10, size: 64, offset: 128)
!216 = !DIDerivedType(tag: DW_TAG_member, name: "by_bytes", scope: !211, file: !3, line: 5, baseType: !10, size: 64, offset: 192)
!217 = !DIDerivedType(tag: DW_TAG_member, name: "by_index", scope: !211, file: !3, line: 5, baseType: !10, size: 64, offset: 256)
!218 = !DIDerivedType(tag: DW_TAG_member, name: "by_value", scope: !211, file: !3, line: 5, baseType: !10, size: 64, offset: 320)
!219 = !DILocation(line: 36, column: 18, scope: !206)
!220 = !DILocation(line: 36, column: 25, scope: !206)
!221 = !DILocalVariable(name: "to", scope: !206, file: !3, line: 37, type: !22)
!222 = !DILocation(line: 37, column: 16, scope: !206)
!223 = !DILocation(line: 37, column: 21, scope: !206)
!224 = !DILocalVariable(name: "either", scope: !206, file: !3, line: 38, type: !225)
!225 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "either", file: !3, line: 8, size: 64, elements: !226)
!226 = !{!227, !228}
!227 = !DIDerivedType(tag: DW_TAG_member, name: "call", scope: !225, file: !3, line: 8, baseType: !10, size: 64)
!228 = !DIDerivedType(tag: DW_TAG_member, name: "any", scope: !225, file: !3, line: 8, baseType: !6, size: 64)
!229 = !DILocation(line: 38, column: 16, scope: !206)
!230 = !DILocation(line: 39, column: 4, scope: !206)
!231 = !DILocation(line: 39, column: 26, scope: !206)
!232 = !DILocation(line: 39, column: 11, scope: !206)
!233 = !DILocation(line: 40, column: 14, scope: !206)
!234 = !DILocation(line: 42, column: 19, scope: !206)
!235 = !DILocation(line: 42, column: 15, scope: !206)
!236 = !DILocation(line: 42, column: 3, scope: !206)
!237 = !DILocation(line: 42, column: 7, scope: !206)
!238 = !DILocation(line: 42, column: 13, scope: !206)
!239 = !DILocation(line: 43, column: 9, scope: !206)
!240 = !DILocation(line: 43, column: 13, scope: !206)
!241 = !DILocation(line: 43, column: 22, scope: !206)
!242 = !DILocation(line: 43, column: 28, scope: !206)
!243 = !DILocation(line: 43, column: 3, scope: !206)
!244 = !DILocation(line: 44, column: 9, scope: !206)
!245 = !DILocation(line: 44, column: 13, scope: !206)
!246 = !DILocation(line: 44, column: 21, scope: !206)
!247 = !DILocation(line: 44, column: 27, scope: !206)
!248 = !DILocation(line: 44, column: 3, scope: !206)
!249 = !DILocation(line: 45, column: 26, scope: !206)
!250 = !DILocation(line: 45, column: 16, scope: !206)
!251 = !DILocation(line: 45, column: 3, scope: !206)
!252 = !DILocation(line: 45, column: 7, scope: !206)
!253 = !DILocation(line: 45, column: 14, scope: !206)
!254 = !DILocation(line: 46, column: 22, scope: !206)
!255 = !DILocation(line: 46, column: 3, scope: !206)
!256 = !DILocation(line: 46, column: 7, scope: !206)
!257 = !DILocation(line: 46, column: 13, scope: !206)
!258 = !DILocation(line: 47, column: 7, scope: !206)
!259 = !DILocation(line: 47, column: 3, scope: !206)
!260 = !DILocation(line: 48, column: 35, scope: !206)
!261 = !DILocation(line: 48, column: 36, scope: !206)
!262 = !DILocation(line: 48, column: 42, scope: !206)
!263 = !DILocation(line: 48, column: 17, scope: !206)
!264 = !DILocation(line: 48, column: 57, scope: !206)
!265 = !DILocation(line: 48, column: 3, scope: !206)
!266 = !DILocation(line: 48, column: 7, scope: !206)
!267 = !DILocation(line: 48, column: 15, scope: !206)
!268 = !DILocation(line: 49, column: 3, scope: !206)
!269 = !DILocation(line: 49, column: 13, scope: !206)
!270 = !DILocation(line: 51, column: 3, scope: !206)
!271 = !DILocation(line: 51, column: 7, scope: !206)
!272 = !DILocation(line: 52, column: 3, scope: !206)
!273 = !DILocation(line: 52, column: 7, scope: !206)
!274 = !DILocation(line: 53, column: 3, scope: !206)
!275 = !DILocation(line: 53, column: 7, scope: !206)
!276 = !DILocation(line: 54, column: 3, scope: !206)
!277 = !DILocation(line: 54, column: 7, scope: !206)
!278 = !DILocation(line: 55, column: 3, scope: !206)
!279 = !DILocation(line: 55, column: 7, scope: !206)
!280 = !DILocation(line: 56, column: 3, scope: !206)
!281 = !DILocation(line: 56, column: 7, scope: !206)
!282 = !DILocation(line: 57, column: 3, scope: !206)
!283 = !DILocation(line: 57, column: 7, scope: !206)
!284 = !DILocation(line: 58, column: 3, scope: !206)
!285 = !DILocation(line: 58, column: 7, scope: !206)
!286 = !DILocation(line: 59, column: 12, scope: !206)
!287 = !DILocation(line: 59, column: 3, scope: !206)
!288 = !DILocation(line: 60, column: 12, scope: !206)
!289 = !DILocation(line: 60, column: 3, scope: !206)
!290 = !DILocation(line: 61, column: 12, scope: !206)
!291 = !DILocation(line: 61, column: 3, scope: !206)
!292 = !DILocation(line: 62, column: 12, scope: !206)
!293 = !DILocation(line: 62, column: 3, scope: !206)
!294 = !DILocation(line: 63, column: 12, scope: !206)
!295 = !DILocation(line: 63, column: 3, scope: !206)
!296 = !DILocation(line: 64, column: 12, scope: !206)
!297 = !DILocation(line: 64, column: 3, scope: !206)
!298 = !DILocation(line: 65, column: 12, scope: !206)
!299 = !DILocation(line: 65, column: 3, scope: !206)
!300 = !DILocation(line: 66, column: 12, scope: !206)
!301 = !DILocation(line: 66, column: 3, scope: !206)
!302 = !DILocation(line: 67, column: 12, scope: !206)
!303 = !DILocation(line: 67, column: 3, scope: !206)
!304 = !DILocation(line: 68, column: 1, scope: !206)
