; ModuleID = 'testdata/cases/types/typed_unseen.c'
source_filename = "testdata/cases/types/typed_unseen.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.arena = type { ptr, i64 }
%struct.by_outlet = type { ptr, i64 }
%struct.by_callback = type { i64, ptr }
%struct.by_vector = type { i64, i64, ptr }
%struct.by_copy = type { i64, i64, i64, ptr }
%struct.by_holder = type { i64, i64, i64, i64, ptr }
%struct.by_result = type { i64, i64, i64, i64, i64, ptr }
%struct.by_union = type { i64, i64, i64, i64, i64, i64, ptr }
%struct.any_holder = type { ptr, i32 }
%struct.holder = type { ptr, i32 }
%union.choice = type { ptr }

@arena = dso_local global %struct.arena zeroinitializer, align 8, !dbg !0
@x = dso_local global i32 0, align 4, !dbg !87
@seen = dso_local global ptr null, align 8, !dbg !89
@maker = dso_local global ptr @piece, align 8, !dbg !33
@one_outlet = dso_local global %struct.by_outlet zeroinitializer, align 8, !dbg !38
@one_callback = dso_local global %struct.by_callback zeroinitializer, align 8, !dbg !44
@one_vector = dso_local global %struct.by_vector zeroinitializer, align 8, !dbg !50
@one_copy = dso_local global %struct.by_copy zeroinitializer, align 8, !dbg !57
@one_holder = dso_local global %struct.by_holder zeroinitializer, align 8, !dbg !65
@one_result = dso_local global %struct.by_result zeroinitializer, align 8, !dbg !74
@one_union = dso_local global %struct.by_union zeroinitializer, align 8, !dbg !76

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @piece() #0 !dbg !106 {
  %1 = load ptr, ptr @arena, align 8, !dbg !107
  %2 = load i64, ptr getelementptr inbounds (%struct.arena, ptr @arena, i32 0, i32 1), align 8, !dbg !108
  %3 = add i64 %2, 64, !dbg !108
  store i64 %3, ptr getelementptr inbounds (%struct.arena, ptr @arena, i32 0, i32 1), align 8, !dbg !108
  %4 = getelementptr inbounds i8, ptr %1, i64 %3, !dbg !109
  ret ptr %4, !dbg !110
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fill(ptr noundef %0) #0 !dbg !111 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !115, !DIExpression(), !116)
  %3 = call ptr @piece(), !dbg !117
  %4 = load ptr, ptr %2, align 8, !dbg !118
  store ptr %3, ptr %4, align 8, !dbg !119
  ret void, !dbg !120
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @visit(ptr noundef %0) #0 !dbg !121 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !125, !DIExpression(), !126)
  %3 = load ptr, ptr %2, align 8, !dbg !127
  %4 = getelementptr inbounds %struct.by_callback, ptr %3, i32 0, i32 1, !dbg !128
  store ptr @x, ptr %4, align 8, !dbg !129
  %5 = load ptr, ptr %2, align 8, !dbg !130
  %6 = getelementptr inbounds %struct.by_callback, ptr %5, i32 0, i32 1, !dbg !131
  %7 = load ptr, ptr %6, align 8, !dbg !131
  store ptr %7, ptr @seen, align 8, !dbg !132
  ret void, !dbg !133
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @with_piece(ptr noundef %0) #0 !dbg !134 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !137, !DIExpression(), !138)
  %3 = load ptr, ptr %2, align 8, !dbg !139
  %4 = call ptr @piece(), !dbg !140
  call void %3(ptr noundef %4), !dbg !139
  ret void, !dbg !141
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @push(ptr noundef %0) #0 !dbg !142 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !143, !DIExpression(), !144)
  %3 = call ptr @piece(), !dbg !145
  %4 = load ptr, ptr %2, align 8, !dbg !146
  store ptr %3, ptr %4, align 8, !dbg !147
  ret void, !dbg !148
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @hold(ptr noundef %0) #0 !dbg !149 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !152, !DIExpression(), !153)
  %3 = call ptr @piece(), !dbg !154
  %4 = load ptr, ptr %2, align 8, !dbg !155
  %5 = getelementptr inbounds %struct.any_holder, ptr %4, i32 0, i32 0, !dbg !156
  store ptr %3, ptr %5, align 8, !dbg !157
  ret void, !dbg !158
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !159 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca %struct.holder, align 8
  %6 = alloca ptr, align 8
  %7 = alloca %union.choice, align 8
  %8 = call noalias ptr @malloc(i64 noundef 1024) #4, !dbg !162
  store ptr %8, ptr @arena, align 8, !dbg !163
    #dbg_declare(ptr %1, !164, !DIExpression(), !166)
  store ptr @one_outlet, ptr %1, align 8, !dbg !166
  call void @fill(ptr noundef %1), !dbg !167
  %9 = load ptr, ptr %1, align 8, !dbg !168
  %10 = getelementptr inbounds %struct.by_outlet, ptr %9, i32 0, i32 0, !dbg !169
  store ptr @x, ptr %10, align 8, !dbg !170
  %11 = load ptr, ptr %1, align 8, !dbg !171
  %12 = getelementptr inbounds %struct.by_outlet, ptr %11, i32 0, i32 0, !dbg !172
  %13 = load ptr, ptr %12, align 8, !dbg !172
  call void @MAYALIAS(ptr noundef %13, ptr noundef @x) #5, !dbg !173
  %14 = load ptr, ptr %1, align 8, !dbg !174
  %15 = load ptr, ptr @arena, align 8, !dbg !175
  %16 = getelementptr inbounds i8, ptr %15, i64 64, !dbg !176
  call void @MAYALIAS(ptr noundef %14, ptr noundef %16) #5, !dbg !177
  call void @with_piece(ptr noundef @visit), !dbg !178
  %17 = load ptr, ptr @seen, align 8, !dbg !179
  call void @MAYALIAS(ptr noundef %17, ptr noundef @x) #5, !dbg !180
    #dbg_declare(ptr %2, !181, !DIExpression(), !184)
  %18 = call noalias ptr @malloc(i64 noundef 8) #4, !dbg !185
  store ptr %18, ptr %2, align 8, !dbg !184
  %19 = load ptr, ptr %2, align 8, !dbg !186
  call void @push(ptr noundef %19), !dbg !187
  %20 = load ptr, ptr %2, align 8, !dbg !188
  %21 = getelementptr inbounds ptr, ptr %20, i64 0, !dbg !188
  %22 = load ptr, ptr %21, align 8, !dbg !188
  %23 = load ptr, ptr @arena, align 8, !dbg !189
  %24 = getelementptr inbounds i8, ptr %23, i64 192, !dbg !190
  call void @MAYALIAS(ptr noundef %22, ptr noundef %24) #5, !dbg !191
    #dbg_declare(ptr %3, !192, !DIExpression(), !193)
  %25 = call ptr @piece(), !dbg !194
  store ptr %25, ptr %3, align 8, !dbg !193
    #dbg_declare(ptr %4, !195, !DIExpression(), !197)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %4, ptr align 8 %3, i64 8, i1 false), !dbg !198
  %26 = load ptr, ptr %4, align 8, !dbg !199
  %27 = load ptr, ptr %3, align 8, !dbg !200
  call void @MAYALIAS(ptr noundef %26, ptr noundef %27) #5, !dbg !201
    #dbg_declare(ptr %5, !202, !DIExpression(), !208)
  call void @hold(ptr noundef %5), !dbg !209
  %28 = getelementptr inbounds %struct.holder, ptr %5, i32 0, i32 0, !dbg !210
  %29 = load ptr, ptr %28, align 8, !dbg !210
  %30 = load ptr, ptr @arena, align 8, !dbg !211
  %31 = getelementptr inbounds i8, ptr %30, i64 320, !dbg !212
  call void @MAYALIAS(ptr noundef %29, ptr noundef %31) #5, !dbg !213
    #dbg_declare(ptr %6, !214, !DIExpression(), !215)
  %32 = load ptr, ptr @maker, align 8, !dbg !216
  %33 = call ptr %32(), !dbg !217
  store ptr %33, ptr %6, align 8, !dbg !215
  %34 = load ptr, ptr %6, align 8, !dbg !218
  %35 = load ptr, ptr @arena, align 8, !dbg !219
  %36 = getelementptr inbounds i8, ptr %35, i64 384, !dbg !220
  call void @MAYALIAS(ptr noundef %34, ptr noundef %36) #5, !dbg !221
    #dbg_declare(ptr %7, !222, !DIExpression(), !228)
  %37 = call ptr @piece(), !dbg !229
  store ptr %37, ptr %7, align 8, !dbg !230
  %38 = load ptr, ptr %7, align 8, !dbg !231
  %39 = load ptr, ptr @arena, align 8, !dbg !232
  %40 = getelementptr inbounds i8, ptr %39, i64 448, !dbg !233
  call void @MAYALIAS(ptr noundef %38, ptr noundef %40) #5, !dbg !234
  ret i32 0, !dbg !235
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { nounwind allocsize(0) }
attributes #5 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!98, !99, !100, !101, !102, !103, !104}
!llvm.ident = !{!105}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "arena", scope: !2, file: !3, line: 15, type: !91, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !32, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/typed_unseen.c", directory: ".", checksumkind: CSK_MD5, checksum: "583532e70d1d4397142bbba03214e744")
!4 = !{!5, !7, !9, !12, !18}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DISubroutineType(types: !11)
!11 = !{null, !8}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "any_holder", file: !3, line: 11, size: 128, elements: !14)
!14 = !{!15, !16}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "item", scope: !13, file: !3, line: 11, baseType: !8, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !13, file: !3, line: 11, baseType: !17, size: 32, offset: 64)
!17 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DISubroutineType(types: !20)
!20 = !{!21}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_result", file: !3, line: 9, size: 384, elements: !23)
!23 = !{!24, !26, !27, !28, !29, !30}
!24 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !22, file: !3, line: 9, baseType: !25, size: 64)
!25 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!26 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !22, file: !3, line: 9, baseType: !25, size: 64, offset: 64)
!27 = !DIDerivedType(tag: DW_TAG_member, name: "c", scope: !22, file: !3, line: 9, baseType: !25, size: 64, offset: 128)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "d", scope: !22, file: !3, line: 9, baseType: !25, size: 64, offset: 192)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "e", scope: !22, file: !3, line: 9, baseType: !25, size: 64, offset: 256)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !22, file: !3, line: 9, baseType: !31, size: 64, offset: 320)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!32 = !{!33, !38, !44, !50, !57, !65, !74, !76, !0, !87, !89}
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "maker", scope: !2, file: !3, line: 23, type: !35, isLocal: false, isDefinition: true)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!36 = !DISubroutineType(types: !37)
!37 = !{!8}
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "one_outlet", scope: !2, file: !3, line: 4, type: !40, isLocal: false, isDefinition: true)
!40 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_outlet", file: !3, line: 4, size: 128, elements: !41)
!41 = !{!42, !43}
!42 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !40, file: !3, line: 4, baseType: !31, size: 64)
!43 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !40, file: !3, line: 4, baseType: !25, size: 64, offset: 64)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "one_callback", scope: !2, file: !3, line: 5, type: !46, isLocal: false, isDefinition: true)
!46 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_callback", file: !3, line: 5, size: 128, elements: !47)
!47 = !{!48, !49}
!48 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !46, file: !3, line: 5, baseType: !25, size: 64)
!49 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !46, file: !3, line: 5, baseType: !31, size: 64, offset: 64)
!50 = !DIGlobalVariableExpression(var: !51, expr: !DIExpression())
!51 = distinct !DIGlobalVariable(name: "one_vector", scope: !2, file: !3, line: 6, type: !52, isLocal: false, isDefinition: true)
!52 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_vector", file: !3, line: 6, size: 192, elements: !53)
!53 = !{!54, !55, !56}
!54 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !52, file: !3, line: 6, baseType: !25, size: 64)
!55 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !52, file: !3, line: 6, baseType: !25, size: 64, offset: 64)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !52, file: !3, line: 6, baseType: !31, size: 64, offset: 128)
!57 = !DIGlobalVariableExpression(var: !58, expr: !DIExpression())
!58 = distinct !DIGlobalVariable(name: "one_copy", scope: !2, file: !3, line: 7, type: !59, isLocal: false, isDefinition: true)
!59 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_copy", file: !3, line: 7, size: 256, elements: !60)
!60 = !{!61, !62, !63, !64}
!61 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !59, file: !3, line: 7, baseType: !25, size: 64)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !59, file: !3, line: 7, baseType: !25, size: 64, offset: 64)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "c", scope: !59, file: !3, line: 7, baseType: !25, size: 64, offset: 128)
!64 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !59, file: !3, line: 7, baseType: !31, size: 64, offset: 192)
!65 = !DIGlobalVariableExpression(var: !66, expr: !DIExpression())
!66 = distinct !DIGlobalVariable(name: "one_holder", scope: !2, file: !3, line: 8, type: !67, isLocal: false, isDefinition: true)
!67 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_holder", file: !3, line: 8, size: 320, elements: !68)
!68 = !{!69, !70, !71, !72, !73}
!69 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !67, file: !3, line: 8, baseType: !25, size: 64)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !67, file: !3, line: 8, baseType: !25, size: 64, offset: 64)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "c", scope: !67, file: !3, line: 8, baseType: !25, size: 64, offset: 128)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "d", scope: !67, file: !3, line: 8, baseType: !25, size: 64, offset: 192)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !67, file: !3, line: 8, baseType: !31, size: 64, offset: 256)
!74 = !DIGlobalVariableExpression(var: !75, expr: !DIExpression())
!75 = distinct !DIGlobalVariable(name: "one_result", scope: !2, file: !3, line: 9, type: !22, isLocal: false, isDefinition: true)
!76 = !DIGlobalVariableExpression(var: !77, expr: !DIExpression())
!77 = distinct !DIGlobalVariable(name: "one_union", scope: !2, file: !3, line: 10, type: !78, isLocal: false, isDefinition: true)
!78 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "by_union", file: !3, line: 10, size: 448, elements: !79)
!79 = !{!80, !81, !82, !83, !84, !85, !86}
!80 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !78, file: !3, line: 10, baseType: !25, size: 64)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !78, file: !3, line: 10, baseType: !25, size: 64, offset: 64)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "c", scope: !78, file: !3, line: 10, baseType: !25, size: 64, offset: 128)
!83 = !DIDerivedType(tag: DW_TAG_member, name: "d", scope: !78, file: !3, line: 10, baseType: !25, size: 64, offset: 192)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "e", scope: !78, file: !3, line: 10, baseType: !25, size: 64, offset: 256)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "f", scope: !78, file: !3, line: 10, baseType: !25, size: 64, offset: 320)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !78, file: !3, line: 10, baseType: !31, size: 64, offset: 384)
!87 = !DIGlobalVariableExpression(var: !88, expr: !DIExpression())
!88 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 16, type: !17, isLocal: false, isDefinition: true)
!89 = !DIGlobalVariableExpression(var: !90, expr: !DIExpression())
!90 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 16, type: !31, isLocal: false, isDefinition: true)
!91 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "arena", file: !3, line: 15, size: 128, elements: !92)
!92 = !{!93, !94}
!93 = !DIDerivedType(tag: DW_TAG_member, name: "memory", scope: !91, file: !3, line: 15, baseType: !8, size: 64)
!94 = !DIDerivedType(tag: DW_TAG_member, name: "used", scope: !91, file: !3, line: 15, baseType: !95, size: 64, offset: 64)
!95 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !96, line: 18, baseType: !97)
!96 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!97 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!98 = !{i32 7, !"Dwarf Version", i32 5}
!99 = !{i32 2, !"Debug Info Version", i32 3}
!100 = !{i32 1, !"wchar_size", i32 4}
!101 = !{i32 8, !"PIC Level", i32 2}
!102 = !{i32 7, !"PIE Level", i32 2}
!103 = !{i32 7, !"uwtable", i32 2}
!104 = !{i32 7, !"frame-pointer", i32 2}
!105 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!106 = distinct !DISubprogram(name: "piece", scope: !3, file: !3, line: 17, type: !36, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!107 = !DILocation(line: 17, column: 47, scope: !106)
!108 = !DILocation(line: 17, column: 68, scope: !106)
!109 = !DILocation(line: 17, column: 54, scope: !106)
!110 = !DILocation(line: 17, column: 26, scope: !106)
!111 = distinct !DISubprogram(name: "fill", scope: !3, file: !3, line: 18, type: !112, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !114)
!112 = !DISubroutineType(types: !113)
!113 = !{null, !7}
!114 = !{}
!115 = !DILocalVariable(name: "outlet", arg: 1, scope: !111, file: !3, line: 18, type: !7)
!116 = !DILocation(line: 18, column: 23, scope: !111)
!117 = !DILocation(line: 18, column: 43, scope: !111)
!118 = !DILocation(line: 18, column: 34, scope: !111)
!119 = !DILocation(line: 18, column: 41, scope: !111)
!120 = !DILocation(line: 18, column: 52, scope: !111)
!121 = distinct !DISubprogram(name: "visit", scope: !3, file: !3, line: 19, type: !122, scopeLine: 19, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !114)
!122 = !DISubroutineType(types: !123)
!123 = !{null, !124}
!124 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !46, size: 64)
!125 = !DILocalVariable(name: "r", arg: 1, scope: !121, file: !3, line: 19, type: !124)
!126 = !DILocation(line: 19, column: 37, scope: !121)
!127 = !DILocation(line: 19, column: 42, scope: !121)
!128 = !DILocation(line: 19, column: 45, scope: !121)
!129 = !DILocation(line: 19, column: 50, scope: !121)
!130 = !DILocation(line: 19, column: 63, scope: !121)
!131 = !DILocation(line: 19, column: 66, scope: !121)
!132 = !DILocation(line: 19, column: 61, scope: !121)
!133 = !DILocation(line: 19, column: 72, scope: !121)
!134 = distinct !DISubprogram(name: "with_piece", scope: !3, file: !3, line: 20, type: !135, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !114)
!135 = !DISubroutineType(types: !136)
!136 = !{null, !9}
!137 = !DILocalVariable(name: "callback", arg: 1, scope: !134, file: !3, line: 20, type: !9)
!138 = !DILocation(line: 20, column: 29, scope: !134)
!139 = !DILocation(line: 20, column: 50, scope: !134)
!140 = !DILocation(line: 20, column: 59, scope: !134)
!141 = !DILocation(line: 20, column: 69, scope: !134)
!142 = distinct !DISubprogram(name: "push", scope: !3, file: !3, line: 21, type: !10, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !114)
!143 = !DILocalVariable(name: "vector", arg: 1, scope: !142, file: !3, line: 21, type: !8)
!144 = !DILocation(line: 21, column: 22, scope: !142)
!145 = !DILocation(line: 21, column: 51, scope: !142)
!146 = !DILocation(line: 21, column: 42, scope: !142)
!147 = !DILocation(line: 21, column: 49, scope: !142)
!148 = !DILocation(line: 21, column: 60, scope: !142)
!149 = distinct !DISubprogram(name: "hold", scope: !3, file: !3, line: 22, type: !150, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !114)
!150 = !DISubroutineType(types: !151)
!151 = !{null, !12}
!152 = !DILocalVariable(name: "h", arg: 1, scope: !149, file: !3, line: 22, type: !12)
!153 = !DILocation(line: 22, column: 35, scope: !149)
!154 = !DILocation(line: 22, column: 50, scope: !149)
!155 = !DILocation(line: 22, column: 40, scope: !149)
!156 = !DILocation(line: 22, column: 43, scope: !149)
!157 = !DILocation(line: 22, column: 48, scope: !149)
!158 = !DILocation(line: 22, column: 59, scope: !149)
!159 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 25, type: !160, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !114)
!160 = !DISubroutineType(types: !161)
!161 = !{!17}
!162 = !DILocation(line: 26, column: 18, scope: !159)
!163 = !DILocation(line: 26, column: 16, scope: !159)
!164 = !DILocalVariable(name: "outlet", scope: !159, file: !3, line: 28, type: !165)
!165 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !40, size: 64)
!166 = !DILocation(line: 28, column: 21, scope: !159)
!167 = !DILocation(line: 29, column: 3, scope: !159)
!168 = !DILocation(line: 30, column: 3, scope: !159)
!169 = !DILocation(line: 30, column: 11, scope: !159)
!170 = !DILocation(line: 30, column: 16, scope: !159)
!171 = !DILocation(line: 31, column: 12, scope: !159)
!172 = !DILocation(line: 31, column: 20, scope: !159)
!173 = !DILocation(line: 31, column: 3, scope: !159)
!174 = !DILocation(line: 32, column: 12, scope: !159)
!175 = !DILocation(line: 32, column: 34, scope: !159)
!176 = !DILocation(line: 32, column: 41, scope: !159)
!177 = !DILocation(line: 32, column: 3, scope: !159)
!178 = !DILocation(line: 34, column: 3, scope: !159)
!179 = !DILocation(line: 35, column: 12, scope: !159)
!180 = !DILocation(line: 35, column: 3, scope: !159)
!181 = !DILocalVariable(name: "vector", scope: !159, file: !3, line: 37, type: !182)
!182 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !183, size: 64)
!183 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !52, size: 64)
!184 = !DILocation(line: 37, column: 22, scope: !159)
!185 = !DILocation(line: 37, column: 31, scope: !159)
!186 = !DILocation(line: 38, column: 8, scope: !159)
!187 = !DILocation(line: 38, column: 3, scope: !159)
!188 = !DILocation(line: 39, column: 12, scope: !159)
!189 = !DILocation(line: 39, column: 37, scope: !159)
!190 = !DILocation(line: 39, column: 44, scope: !159)
!191 = !DILocation(line: 39, column: 3, scope: !159)
!192 = !DILocalVariable(name: "raw", scope: !159, file: !3, line: 41, type: !8)
!193 = !DILocation(line: 41, column: 9, scope: !159)
!194 = !DILocation(line: 41, column: 15, scope: !159)
!195 = !DILocalVariable(name: "copied", scope: !159, file: !3, line: 42, type: !196)
!196 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !59, size: 64)
!197 = !DILocation(line: 42, column: 19, scope: !159)
!198 = !DILocation(line: 43, column: 3, scope: !159)
!199 = !DILocation(line: 44, column: 12, scope: !159)
!200 = !DILocation(line: 44, column: 20, scope: !159)
!201 = !DILocation(line: 44, column: 3, scope: !159)
!202 = !DILocalVariable(name: "holder", scope: !159, file: !3, line: 46, type: !203)
!203 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "holder", file: !3, line: 12, size: 128, elements: !204)
!204 = !{!205, !207}
!205 = !DIDerivedType(tag: DW_TAG_member, name: "item", scope: !203, file: !3, line: 12, baseType: !206, size: 64)
!206 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!207 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !203, file: !3, line: 12, baseType: !17, size: 32, offset: 64)
!208 = !DILocation(line: 46, column: 17, scope: !159)
!209 = !DILocation(line: 47, column: 3, scope: !159)
!210 = !DILocation(line: 48, column: 19, scope: !159)
!211 = !DILocation(line: 48, column: 39, scope: !159)
!212 = !DILocation(line: 48, column: 46, scope: !159)
!213 = !DILocation(line: 48, column: 3, scope: !159)
!214 = !DILocalVariable(name: "result", scope: !159, file: !3, line: 50, type: !21)
!215 = !DILocation(line: 50, column: 21, scope: !159)
!216 = !DILocation(line: 50, column: 60, scope: !159)
!217 = !DILocation(line: 50, column: 30, scope: !159)
!218 = !DILocation(line: 51, column: 12, scope: !159)
!219 = !DILocation(line: 51, column: 34, scope: !159)
!220 = !DILocation(line: 51, column: 41, scope: !159)
!221 = !DILocation(line: 51, column: 3, scope: !159)
!222 = !DILocalVariable(name: "choice", scope: !159, file: !3, line: 53, type: !223)
!223 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "choice", file: !3, line: 13, size: 64, elements: !224)
!224 = !{!225, !226}
!225 = !DIDerivedType(tag: DW_TAG_member, name: "any", scope: !223, file: !3, line: 13, baseType: !8, size: 64)
!226 = !DIDerivedType(tag: DW_TAG_member, name: "typed", scope: !223, file: !3, line: 13, baseType: !227, size: 64)
!227 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !78, size: 64)
!228 = !DILocation(line: 53, column: 16, scope: !159)
!229 = !DILocation(line: 53, column: 26, scope: !159)
!230 = !DILocation(line: 53, column: 25, scope: !159)
!231 = !DILocation(line: 54, column: 19, scope: !159)
!232 = !DILocation(line: 54, column: 40, scope: !159)
!233 = !DILocation(line: 54, column: 47, scope: !159)
!234 = !DILocation(line: 54, column: 3, scope: !159)
!235 = !DILocation(line: 55, column: 1, scope: !159)
